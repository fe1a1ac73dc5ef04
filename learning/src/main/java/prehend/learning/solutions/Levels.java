package prehend.learning.solutions;

import java.util.Arrays;

/** Two numbers for each part of {@link Sensing#parts()}: what a run reached, or what it may. */
final class Levels {
  /** The distance that lasted for the whole hold. */
  final double[] sharp;

  /** The distance of the deviation's running average. */
  final double[] lasting;

  Levels(int parts, double value) {
    sharp = new double[parts];
    lasting = new double[parts];
    fill(value);
  }

  void fill(double value) {
    Arrays.fill(sharp, value);
    Arrays.fill(lasting, value);
  }

  /** Raises each level to the other's. */
  void raiseTo(Levels other) {
    for (int part = 0; part < sharp.length; part++) {
      sharp[part] = Math.max(sharp[part], other.sharp[part]);
      lasting[part] = Math.max(lasting[part], other.lasting[part]);
    }
  }
}

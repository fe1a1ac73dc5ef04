package prehend.tests.bench;

import java.util.Arrays;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;

/** Numbers with spaces between them, as peers read them. */
final class Numbers {
  private final StringBuilder text = new StringBuilder();

  Numbers add(double... values) {
    Arrays.stream(values).forEach(value -> text.append(value).append(' '));
    return this;
  }

  Numbers add(Vec3 vector) {
    return add(vector.x(), vector.y(), vector.z());
  }

  Numbers add(Rotation rotation) {
    return add(rotation.w(), rotation.x(), rotation.y(), rotation.z());
  }

  Numbers add(Pose pose) {
    return add(pose.position()).add(pose.orientation());
  }

  /** The count of all values, then the rows one after another. */
  Numbers list(double[]... rows) {
    double[] values = Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    return add(values.length).add(values);
  }

  @Override
  public String toString() {
    return text.toString().strip();
  }
}

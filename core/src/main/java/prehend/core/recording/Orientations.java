package prehend.core.recording;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import prehend.core.geometry.Rotation;
import prehend.core.io.InputException;

/** Brings a file's orientation columns to one form: a unit quaternion whose sign never jumps. */
final class Orientations {
  static final List<String> EULER = List.of("roll", "pitch", "yaw");

  /** How far from 1 the length of a quaternion may be, as rounding to two digits leaves it. */
  private static final double LENGTH_TOLERANCE = 0.1;

  /** Beyond this, angles in radians are taken for a mistake: two whole turns. */
  private static final double LARGEST_ANGLE = 4 * Math.PI;

  private Orientations() {}

  /** Makes the error for a mistake in a sample. */
  interface Blame {
    InputException at(int sample, String problem, String remedy);
  }

  /** Changes the columns in place. An orientation with an empty cell is interpolated whole. */
  static void standardise(Map<String, double[]> columns, double[] times, Blame blame) {
    boolean hasQuaternion = columns.keySet().containsAll(Channels.ORIENTATION);
    if (columns.keySet().containsAll(EULER)) {
      double[][] angles = EULER.stream().map(columns::remove).toArray(double[][]::new);
      if (!hasQuaternion) {
        double[][] parts = quaternions(angles, blame);
        for (int part = 0; part < parts.length; part++) {
          columns.put(Channels.ORIENTATION.get(part), parts[part]);
        }
      }
    } else if (!hasQuaternion) {
      return;
    }
    double[][] parts = Channels.ORIENTATION.stream().map(columns::get).toArray(double[][]::new);
    int last = -1;
    for (int i = 0; i < times.length; i++) {
      double length = Math.sqrt(dot(parts, i, i));
      if (Math.abs(length - 1) > LENGTH_TOLERANCE) {
        throw blame.at(
            i,
            "the quaternion has length " + (float) length + ", not 1",
            "Check the columns qw, qx, qy and qz, or leave the cells empty");
      }
      boolean whole = !Double.isNaN(length);
      scale(parts, i, !whole ? Double.NaN : last >= 0 && dot(parts, last, i) < 0 ? -1 : 1);
      last = whole ? i : last;
    }
    if (last < 0) {
      throw blame.at(0, "no row from here on has a whole orientation", "Fill in its cells");
    }
    Arrays.stream(parts).forEach(part -> Gaps.fill(times, part));
    for (int i = 0; i < times.length; i++) {
      // A length within rounding of 1 stays, so that a written file reads back bit for bit.
      double length = Math.sqrt(dot(parts, i, i));
      scale(parts, i, Math.abs(length - 1) > 1e-12 ? 1 / length : 1);
    }
  }

  private static double[][] quaternions(double[][] angles, Blame blame) {
    double[][] parts = new double[4][angles[0].length];
    double[] quaternion = new double[4];
    for (int i = 0; i < angles[0].length; i++) {
      double largest =
          Math.max(
              Math.abs(angles[0][i]), Math.max(Math.abs(angles[1][i]), Math.abs(angles[2][i])));
      if (largest > LARGEST_ANGLE) {
        throw blame.at(
            i,
            "an angle of " + (float) largest + " is too large for radians",
            "For degrees, give --set angle=deg");
      }
      Arrays.fill(quaternion, Double.NaN);
      if (!Double.isNaN(largest)) {
        Rotation.fromRollPitchYaw(angles[0][i], angles[1][i], angles[2][i]).copyTo(quaternion, 0);
      }
      for (int part = 0; part < parts.length; part++) {
        parts[part][i] = quaternion[part];
      }
    }
    return parts;
  }

  private static double dot(double[][] parts, int first, int second) {
    double sum = 0;
    for (double[] part : parts) {
      sum += part[first] * part[second];
    }
    return sum;
  }

  private static void scale(double[][] parts, int sample, double factor) {
    for (double[] part : parts) {
      part[sample] *= factor;
    }
  }
}

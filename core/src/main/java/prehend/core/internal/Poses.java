package prehend.core.internal;

/** Arithmetic on poses of seven values (x, y, z, qw, qx, qy, qz) that allocates nothing. */
public final class Poses {
  private Poses() {}

  /** Overwrites six values with the shift and the shortest rotation vector between two poses. */
  public static void difference(double[] from, double[] to, double[] step) {
    for (int i = 0; i < 3; i++) {
      step[i] = to[i] - from[i];
    }
    Quaternions.difference(from, to, 3, true, step);
  }

  /** Overwrites {@code to}, which may be {@code from}, with a pose moved by a share of a step. */
  public static void move(double[] from, double[] step, double share, double[] to) {
    for (int i = 0; i < 3; i++) {
      to[i] = from[i] + share * step[i];
    }
    Quaternions.turn(from, step, share, 3, to);
    double norm = Math.sqrt(Quaternions.dot(to, to, 3));
    for (int i = 3; i < 7; i++) {
      to[i] /= norm;
    }
  }

  /** The length of the three values that start at an offset. */
  public static double length(double[] values, int offset) {
    double x = values[offset];
    double y = values[offset + 1];
    double z = values[offset + 2];
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** Shortens the linear and the angular part of six values, each to its bound at most. */
  public static void limit(double[] values, double linear, double angular) {
    for (int offset = 0; offset < 6; offset += 3) {
      double bound = offset == 0 ? linear : angular;
      double length = length(values, offset);
      for (int i = 0; i < 3 && length > bound; i++) {
        values[offset + i] *= bound / length;
      }
    }
  }
}

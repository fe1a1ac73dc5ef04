package prehend.control.impedance;

/** Arithmetic on poses of seven values (x, y, z, qw, qx, qy, qz) that allocates nothing. */
public final class Poses {
  private Poses() {}

  /** Overwrites six values with the shift and the shortest rotation vector between two poses. */
  public static void difference(double[] from, double[] to, double[] step) {
    for (int i = 0; i < 3; i++) {
      step[i] = to[i] - from[i];
    }
    double w = to[3] * from[3] + to[4] * from[4] + to[5] * from[5] + to[6] * from[6];
    double x = -to[3] * from[4] + to[4] * from[3] - to[5] * from[6] + to[6] * from[5];
    double y = -to[3] * from[5] + to[4] * from[6] + to[5] * from[3] - to[6] * from[4];
    double z = -to[3] * from[6] - to[4] * from[5] + to[5] * from[4] + to[6] * from[3];
    double sine = Math.sqrt(x * x + y * y + z * z);
    double scale = sine == 0 ? 0 : Math.copySign(2 * Math.atan2(sine, Math.abs(w)) / sine, w);
    step[3] = scale * x;
    step[4] = scale * y;
    step[5] = scale * z;
  }

  /** Overwrites {@code to}, which may be {@code from}, with a pose moved by a share of a step. */
  public static void move(double[] from, double[] step, double share, double[] to) {
    for (int i = 0; i < 3; i++) {
      to[i] = from[i] + share * step[i];
    }
    double angle = length(step, 3);
    double scale = angle == 0 ? 0 : Math.sin(share * angle / 2) / angle;
    double w = Math.cos(share * angle / 2);
    double x = scale * step[3];
    double y = scale * step[4];
    double z = scale * step[5];
    double qw = w * from[3] - x * from[4] - y * from[5] - z * from[6];
    double qx = w * from[4] + x * from[3] + y * from[6] - z * from[5];
    double qy = w * from[5] - x * from[6] + y * from[3] + z * from[4];
    double qz = w * from[6] + x * from[5] - y * from[4] + z * from[3];
    double norm = Math.sqrt(qw * qw + qx * qx + qy * qy + qz * qz);
    to[3] = qw / norm;
    to[4] = qx / norm;
    to[5] = qy / norm;
    to[6] = qz / norm;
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

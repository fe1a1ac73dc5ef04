package prehend.core.internal;

/**
 * Unit quaternions as w, x, y and z in arrays. Unlike rotations, they keep their sign. Each
 * quaternion and vector starts at the index {@code at} of its array.
 */
public final class Quaternions {
  private Quaternions() {}

  /**
   * Overwrites a vector with the rotation vector of to · from⁻¹. Unless the shortest is asked for,
   * it is up to a whole turn long.
   */
  public static void difference(
      double[] from, double[] to, int at, boolean shortest, double[] vector) {
    int i = at + 1;
    int j = at + 2;
    int k = at + 3;
    double w = dot(to, from, at);
    double x = -to[at] * from[i] + to[i] * from[at] - to[j] * from[k] + to[k] * from[j];
    double y = -to[at] * from[j] + to[i] * from[k] + to[j] * from[at] - to[k] * from[i];
    double z = -to[at] * from[k] - to[i] * from[j] + to[j] * from[i] + to[k] * from[at];
    double sine = Math.sqrt(x * x + y * y + z * z);
    double angle = 2 * Math.atan2(sine, shortest ? Math.abs(w) : w);
    double scale = sine == 0 ? 0 : (shortest ? Math.copySign(angle, w) : angle) / sine;
    vector[at] = scale * x;
    vector[i] = scale * y;
    vector[j] = scale * z;
  }

  /** Overwrites {@code to}, which may be {@code from}, with it turned at a spin for a time. */
  public static void turn(double[] from, double[] spin, double time, int at, double[] to) {
    int i = at + 1;
    int j = at + 2;
    int k = at + 3;
    double speed = Math.sqrt(spin[at] * spin[at] + spin[i] * spin[i] + spin[j] * spin[j]);
    double scale = speed == 0 ? 0 : Math.sin(speed * time / 2) / speed;
    double w = Math.cos(speed * time / 2);
    double x = scale * spin[at];
    double y = scale * spin[i];
    double z = scale * spin[j];
    double newW = w * from[at] - x * from[i] - y * from[j] - z * from[k];
    double newX = w * from[i] + x * from[at] + y * from[k] - z * from[j];
    double newY = w * from[j] - x * from[k] + y * from[at] + z * from[i];
    to[k] = w * from[k] + x * from[j] - y * from[i] + z * from[at];
    to[at] = newW;
    to[i] = newX;
    to[j] = newY;
  }

  /** Gives q the sign that is nearer to another quaternion. */
  public static void align(double[] q, double[] other) {
    double sign = dot(q, other, 0) < 0 ? -1 : 1;
    for (int i = 0; i < 4; i++) {
      q[i] *= sign;
    }
  }

  public static double dot(double[] a, double[] b, int at) {
    return a[at] * b[at] + a[at + 1] * b[at + 1] + a[at + 2] * b[at + 2] + a[at + 3] * b[at + 3];
  }
}

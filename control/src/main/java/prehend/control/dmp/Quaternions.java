package prehend.control.dmp;

/** Unit quaternions as w, x, y and z in arrays. Unlike rotations, they keep their sign. */
final class Quaternions {
  private Quaternions() {}

  /** Overwrites three values with the rotation vector of to · from⁻¹, up to a whole turn long. */
  static void difference(double[] to, double[] from, double[] vector) {
    double x = -to[0] * from[1] + to[1] * from[0] - to[2] * from[3] + to[3] * from[2];
    double y = -to[0] * from[2] + to[1] * from[3] + to[2] * from[0] - to[3] * from[1];
    double z = -to[0] * from[3] - to[1] * from[2] + to[2] * from[1] + to[3] * from[0];
    double sine = Math.sqrt(x * x + y * y + z * z);
    double scale = sine == 0 ? 0 : 2 * Math.atan2(sine, dot(to, from)) / sine;
    vector[0] = scale * x;
    vector[1] = scale * y;
    vector[2] = scale * z;
  }

  /** Turns q, in the fixed frame, at an angular velocity for a time. */
  static void turn(double[] q, double[] spin, double time) {
    double speed = Math.sqrt(spin[0] * spin[0] + spin[1] * spin[1] + spin[2] * spin[2]);
    double scale = speed == 0 ? 0 : Math.sin(speed * time / 2) / speed;
    double w = Math.cos(speed * time / 2);
    double x = scale * spin[0];
    double y = scale * spin[1];
    double z = scale * spin[2];
    double newW = w * q[0] - x * q[1] - y * q[2] - z * q[3];
    double newX = w * q[1] + x * q[0] + y * q[3] - z * q[2];
    double newY = w * q[2] - x * q[3] + y * q[0] + z * q[1];
    q[3] = w * q[3] + x * q[2] - y * q[1] + z * q[0];
    q[0] = newW;
    q[1] = newX;
    q[2] = newY;
  }

  /** Gives q the sign that is nearer to another quaternion. */
  static void align(double[] q, double[] other) {
    double sign = dot(q, other) < 0 ? -1 : 1;
    for (int i = 0; i < 4; i++) {
      q[i] *= sign;
    }
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
  }
}

package prehend.core.geometry;

/** A rotation as a unit quaternion. {@code q} and {@code -q} are the same rotation. */
public record Rotation(double w, double x, double y, double z) {
  public static final Rotation IDENTITY = new Rotation(1, 0, 0, 0);

  /** Scales the quaternion to length 1. One that has it already keeps its bits. */
  public Rotation {
    double squared = w * w + x * x + y * y + z * z;
    if (Math.abs(squared - 1) > 1e-14) {
      double norm = Math.sqrt(squared);
      w /= norm;
      x /= norm;
      y /= norm;
      z /= norm;
    }
  }

  /** The quaternion whose w, x, y and z start at {@code offset}. */
  public static Rotation of(double[] values, int offset) {
    return new Rotation(values[offset], values[offset + 1], values[offset + 2], values[offset + 3]);
  }

  /** A right-handed turn [rad] about an axis of any length. */
  public static Rotation about(Vec3 axis, double angle) {
    Vec3 part = axis.normalized().times(Math.sin(angle / 2));
    return new Rotation(Math.cos(angle / 2), part.x(), part.y(), part.z());
  }

  /** The turn about a vector by its length [rad]. */
  public static Rotation fromVector(Vec3 vector) {
    return about(vector, vector.norm());
  }

  /** Turns about the fixed x, y and z axes, in that order, as in URDF. */
  public static Rotation fromRollPitchYaw(double roll, double pitch, double yaw) {
    return about(Vec3.UNIT_Z, yaw).times(about(Vec3.UNIT_Y, pitch)).times(about(Vec3.UNIT_X, roll));
  }

  /** The rotation whose matrix, row by row, starts at {@code at}. */
  public static Rotation fromMatrix(double[] m, int at) {
    double xx = m[at];
    double yy = m[at + 4];
    double zz = m[at + 8];
    double wx = m[at + 7] - m[at + 5];
    double wy = m[at + 2] - m[at + 6];
    double wz = m[at + 3] - m[at + 1];
    double xy = m[at + 1] + m[at + 3];
    double xz = m[at + 2] + m[at + 6];
    double yz = m[at + 5] + m[at + 7];
    // Each branch gives the quaternion times its largest part, which keeps it well away from 0.
    if (xx + yy + zz > 0) {
      return new Rotation(1 + xx + yy + zz, wx, wy, wz);
    }
    if (xx >= yy && xx >= zz) {
      return new Rotation(wx, 1 + xx - yy - zz, xy, xz);
    }
    return yy >= zz
        ? new Rotation(wy, xy, 1 - xx + yy - zz, yz)
        : new Rotation(wz, xz, yz, 1 - xx - yy + zz);
  }

  /** The shortest turn that takes one direction to another. */
  public static Rotation between(Vec3 from, Vec3 to) {
    Vec3 axis = from.cross(to);
    double angle = Math.atan2(axis.norm(), from.dot(to));
    if (axis.norm() < 1e-12 * from.norm() * to.norm()) {
      axis = from.cross(Math.abs(from.normalized().x()) < 0.5 ? Vec3.UNIT_X : Vec3.UNIT_Y);
    }
    // Near a half turn the cross product is mostly rounding, so make it perpendicular again.
    Vec3 start = from.normalized();
    return about(axis.minus(start.times(axis.dot(start))), angle);
  }

  /** Chains rotations: {@code aFromB.times(bFromC)} is {@code aFromC}. */
  public Rotation times(Rotation other) {
    return new Rotation(
        w * other.w - x * other.x - y * other.y - z * other.z,
        w * other.x + x * other.w + y * other.z - z * other.y,
        w * other.y - x * other.z + y * other.w + z * other.x,
        w * other.z + x * other.y - y * other.x + z * other.w);
  }

  public Rotation inverse() {
    return new Rotation(w, -x, -y, -z);
  }

  public Vec3 rotate(Vec3 vector) {
    Vec3 part = new Vec3(x, y, z);
    Vec3 twice = part.cross(vector).times(2);
    return vector.plus(twice.times(w)).plus(part.cross(twice));
  }

  /** The axis times the angle, which is at most π. */
  public Vec3 toVector() {
    return new Vec3(x, y, z).normalized().times(w < 0 ? -angle() : angle());
  }

  /** The size of this turn, from 0 to π. */
  public double angle() {
    return 2 * Math.atan2(Math.sqrt(x * x + y * y + z * z), Math.abs(w));
  }

  public double angleTo(Rotation other) {
    return other.times(inverse()).angle();
  }

  /** The rotation that lies {@code fraction} of the shortest way to {@code other}. */
  public Rotation interpolate(Rotation other, double fraction) {
    return fromVector(other.times(inverse()).toVector().times(fraction)).times(this);
  }

  /** Overwrites four values with w, x, y and z. */
  public void copyTo(double[] values, int offset) {
    values[offset] = w;
    values[offset + 1] = x;
    values[offset + 2] = y;
    values[offset + 3] = z;
  }

  /** Overwrites nine values with the matrix, row by row. */
  public void copyMatrixTo(double[] m, int at) {
    m[at] = 1 - 2 * (y * y + z * z);
    m[at + 1] = 2 * (x * y - w * z);
    m[at + 2] = 2 * (x * z + w * y);
    m[at + 3] = 2 * (x * y + w * z);
    m[at + 4] = 1 - 2 * (x * x + z * z);
    m[at + 5] = 2 * (y * z - w * x);
    m[at + 6] = 2 * (x * z - w * y);
    m[at + 7] = 2 * (y * z + w * x);
    m[at + 8] = 1 - 2 * (x * x + y * y);
  }
}

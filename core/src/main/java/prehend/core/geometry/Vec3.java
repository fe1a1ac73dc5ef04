package prehend.core.geometry;

/** A point or a direction in space. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);
  public static final Vec3 UNIT_X = new Vec3(1, 0, 0);
  public static final Vec3 UNIT_Y = new Vec3(0, 1, 0);
  public static final Vec3 UNIT_Z = new Vec3(0, 0, 1);

  /** The three values that start at {@code offset}. */
  public static Vec3 of(double[] values, int offset) {
    return new Vec3(values[offset], values[offset + 1], values[offset + 2]);
  }

  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(factor * x, factor * y, factor * z);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double norm() {
    return Math.sqrt(dot(this));
  }

  public double distanceTo(Vec3 other) {
    return minus(other).norm();
  }

  /** This direction at length 1; zero stays zero. */
  public Vec3 normalized() {
    double norm = norm();
    return norm == 0 ? this : times(1 / norm);
  }

  /** This vector, shortened to a length if it is longer. */
  public Vec3 limitedTo(double length) {
    return norm() > length ? normalized().times(length) : this;
  }

  public Vec3 withZ(double newZ) {
    return new Vec3(x, y, newZ);
  }

  /** The point that lies {@code fraction} of the way to {@code other}. */
  public Vec3 interpolate(Vec3 other, double fraction) {
    return plus(other.minus(this).times(fraction));
  }

  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
  }

  /** Overwrites the three values that start at {@code offset}. */
  public void copyTo(double[] values, int offset) {
    values[offset] = x;
    values[offset + 1] = y;
    values[offset + 2] = z;
  }
}

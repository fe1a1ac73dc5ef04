package prehend.core.geometry;

/**
 * A pose that is overwritten in place, for loops that must not allocate. Everywhere else use {@link
 * Pose}. An input may also be the output.
 */
public final class Transform {
  private final double[] r = {1, 0, 0, 0, 1, 0, 0, 0, 1};
  private double x;
  private double y;
  private double z;

  public static Transform of(Pose pose) {
    Transform transform = new Transform();
    transform.set(pose);
    return transform;
  }

  public void set(Pose pose) {
    pose.orientation().copyMatrixTo(r, 0);
    x = pose.position().x();
    y = pose.position().y();
    z = pose.position().z();
  }

  /** Becomes the pose of frame c in frame a. */
  public void setProduct(Transform aFromB, Transform bFromC) {
    double[] a = aFromB.r;
    double[] b = bFromC.r;
    double newX = aFromB.x + a[0] * bFromC.x + a[1] * bFromC.y + a[2] * bFromC.z;
    double newY = aFromB.y + a[3] * bFromC.x + a[4] * bFromC.y + a[5] * bFromC.z;
    double newZ = aFromB.z + a[6] * bFromC.x + a[7] * bFromC.y + a[8] * bFromC.z;
    x = newX;
    y = newY;
    z = newZ;
    setRotationProduct(a, b[0], b[1], b[2], b[3], b[4], b[5], b[6], b[7], b[8]);
  }

  /** Turns the inner frame about one of its own axes, of length 1. */
  public void turn(Vec3 axis, double angle) {
    double s = Math.sin(angle);
    double c = Math.cos(angle);
    double u = axis.x();
    double v = axis.y();
    double w = axis.z();
    double uv = (1 - c) * u * v;
    double uw = (1 - c) * u * w;
    double vw = (1 - c) * v * w;
    double uu = c + (1 - c) * u * u;
    double vv = c + (1 - c) * v * v;
    double ww = c + (1 - c) * w * w;
    setRotationProduct(
        r, uu, uv - s * w, uw + s * v, uv + s * w, vv, vw - s * u, uw - s * v, vw + s * u, ww);
  }

  /** Moves the inner frame along one of its own axes, of length 1. */
  public void slide(Vec3 axis, double distance) {
    x += distance * rotated(0, axis.x(), axis.y(), axis.z());
    y += distance * rotated(1, axis.x(), axis.y(), axis.z());
    z += distance * rotated(2, axis.x(), axis.y(), axis.z());
  }

  public double x() {
    return x;
  }

  public double y() {
    return y;
  }

  public double z() {
    return z;
  }

  /** An entry of the rotation matrix. */
  public double rotation(int row, int column) {
    return r[3 * row + column];
  }

  /** Coordinate {@code row}, in the outer frame, of a direction of the inner frame. */
  public double rotated(int row, double dx, double dy, double dz) {
    return r[3 * row] * dx + r[3 * row + 1] * dy + r[3 * row + 2] * dz;
  }

  /** Coordinate {@code row}, in the inner frame, of a direction of the outer frame. */
  public double rotatedBack(int row, double dx, double dy, double dz) {
    return r[row] * dx + r[row + 3] * dy + r[row + 6] * dz;
  }

  /** Overwrites three values with a direction of the inner frame, in the outer frame. */
  public void rotate(Vec3 direction, double[] out, int offset) {
    for (int row = 0; row < 3; row++) {
      out[offset + row] = rotated(row, direction.x(), direction.y(), direction.z());
    }
  }

  /** Overwrites three values with a point of the inner frame, in the outer frame. */
  public void transform(Vec3 point, double[] out, int offset) {
    rotate(point, out, offset);
    out[offset] += x;
    out[offset + 1] += y;
    out[offset + 2] += z;
  }

  public Pose toPose() {
    return new Pose(new Vec3(x, y, z), Rotation.fromMatrix(r, 0));
  }

  private void setRotationProduct(
      double[] a,
      double b0,
      double b1,
      double b2,
      double b3,
      double b4,
      double b5,
      double b6,
      double b7,
      double b8) {
    for (int row = 0; row < 9; row += 3) {
      double a0 = a[row];
      double a1 = a[row + 1];
      double a2 = a[row + 2];
      r[row] = a0 * b0 + a1 * b3 + a2 * b6;
      r[row + 1] = a0 * b1 + a1 * b4 + a2 * b7;
      r[row + 2] = a0 * b2 + a1 * b5 + a2 * b8;
    }
  }
}

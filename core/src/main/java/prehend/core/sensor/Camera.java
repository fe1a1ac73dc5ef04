package prehend.core.sensor;

import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;

/**
 * A pinhole camera that is fixed in the world. As in OpenCV and ROS, it looks along its z axis, x
 * runs to the right and y down, and pixel (0, 0) is the middle of the top left one.
 *
 * @param fx the focal length, along a row [pixels]
 * @param cx the column that the z axis passes through
 */
public record Camera(
    int width, int height, double fx, double fy, double cx, double cy, Pose worldFromCamera) {
  public Camera {
    if (width < 1 || height < 1 || !(fx > 0 && fy > 0) || !Double.isFinite(fx + fy + cx + cy)) {
      throw new IllegalArgumentException("a camera needs a size and finite focal lengths > 0");
    }
  }

  /** A level camera with square pixels whose rows together span an angle [rad]. */
  public static Camera aimed(Vec3 eye, Vec3 target, int width, int height, double verticalAngle) {
    Vec3 forward = target.minus(eye).normalized();
    Vec3 level = forward.cross(Vec3.UNIT_Z);
    Vec3 right = level.norm() < 1e-9 ? Vec3.UNIT_X : level.normalized();
    double[] rows = new double[9];
    right.copyTo(rows, 0);
    forward.cross(right).copyTo(rows, 3);
    forward.copyTo(rows, 6);
    Pose pose = new Pose(eye, Rotation.fromMatrix(rows, 0).inverse());
    double focal = height / (2 * Math.tan(verticalAngle / 2));
    return new Camera(width, height, focal, focal, (width - 1) / 2.0, (height - 1) / 2.0, pose);
  }

  /** The same camera somewhere else. */
  public Camera at(Pose pose) {
    return new Camera(width, height, fx, fy, cx, cy, pose);
  }

  /** The same camera this far to its right [m]. */
  public Camera besideBy(double baseline) {
    return at(worldFromCamera.times(Pose.at(baseline, 0, 0)));
  }

  /** The camera whose pixels are squares of four of this one's. */
  public Camera halved() {
    return new Camera(
        width / 2, height / 2, fx / 2, fy / 2, (cx - 0.5) / 2, (cy - 0.5) / 2, worldFromCamera);
  }

  public Vec3 eye() {
    return worldFromCamera.position();
  }

  /** The column, the row and the depth along z [m] at which a point of the world appears. */
  public Vec3 project(Vec3 point) {
    Vec3 local = worldFromCamera.orientation().inverse().rotate(point.minus(eye()));
    return new Vec3(cx + fx * local.x() / local.z(), cy + fy * local.y() / local.z(), local.z());
  }

  /** Whether a result of {@link #project} is in front of the camera and within its picture. */
  public boolean shows(Vec3 projected) {
    return projected.z() > 0
        && projected.x() >= 0
        && projected.x() <= width - 1
        && projected.y() >= 0
        && projected.y() <= height - 1;
  }

  /** The way through a pixel, in the world, that gains one metre of depth. */
  public Vec3 ray(double column, double row) {
    return worldFromCamera.orientation().rotate(new Vec3((column - cx) / fx, (row - cy) / fy, 1));
  }

  /** The point nearest to this camera's ray and another's; not finite if they are parallel. */
  public Vec3 triangulate(Vec3 ray, Camera other, Vec3 otherRay) {
    Vec3 across = ray.cross(otherRay);
    Vec3 baseline = other.eye().minus(eye());
    double depth = baseline.cross(otherRay).dot(across) / across.dot(across);
    double otherDepth = baseline.cross(ray).dot(across) / across.dot(across);
    return eye()
        .plus(ray.times(depth))
        .interpolate(other.eye().plus(otherRay.times(otherDepth)), 0.5);
  }
}

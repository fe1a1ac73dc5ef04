package prehend.viewer.internal;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import prehend.core.geometry.Vec3;

/**
 * A camera that looks at a point from a direction. Pixels count from the top left.
 *
 * @param azimuth of the camera, from the world's x axis [rad]
 * @param elevation above the horizon [rad]
 */
record Orbit(
    Vec3 target, double azimuth, double elevation, double distance, int width, int height) {
  /** Vertical [rad]. */
  static final double FIELD_OF_VIEW = Math.toRadians(30);

  /** Nothing nearer than this is drawn [m]. */
  static final double NEAR = 0.02;

  private static final double STEEPEST = Math.toRadians(89);
  private static final double NEAREST = 0.1;
  private static final double FARTHEST = 50;
  private static final double USUAL_AZIMUTH = -48;
  private static final double USUAL_ELEVATION = 24;

  /** A framed scene fills this share of the picture. */
  private static final double FILLED = 0.82;

  private static final double RAISED = 0.03;
  private static final int FRAMING_ROUNDS = 3;

  Orbit {
    elevation = Math.max(-STEEPEST, Math.min(STEEPEST, elevation));
    distance = Math.max(NEAREST, Math.min(FARTHEST, distance));
  }

  /** The view that holds some points, as far as the numbers of a request leave it open. */
  static Orbit framing(List<Vec3> points, List<Double> given, int width, int height) {
    Orbit orbit =
        new Orbit(
            given.size() > 5
                ? new Vec3(given.get(3), given.get(4), given.get(5))
                : Extent.of(points).centre(),
            Math.toRadians(given.isEmpty() ? USUAL_AZIMUTH : given.get(0)),
            Math.toRadians(given.size() > 1 ? given.get(1) : USUAL_ELEVATION),
            1,
            width,
            height);
    if (given.size() > 5) {
      return orbit.zoomed(given.get(2));
    }
    for (int round = 0; round < FRAMING_ROUNDS && !points.isEmpty(); round++) {
      orbit = orbit.holding(points).centredOn(points);
    }
    // The time line covers the bottom of the picture.
    Vec3 lower = orbit.up().times(-RAISED * height * orbit.pixelAt(orbit.target));
    orbit = orbit.lookingAt(orbit.target.plus(lower));
    return given.size() > 2 ? orbit.zoomed(given.get(2) / orbit.distance) : orbit;
  }

  Vec3 forward() {
    double level = Math.cos(elevation);
    return new Vec3(-level * Math.cos(azimuth), -level * Math.sin(azimuth), -Math.sin(elevation));
  }

  Vec3 right() {
    return new Vec3(-Math.sin(azimuth), Math.cos(azimuth), 0);
  }

  Vec3 up() {
    return right().cross(forward());
  }

  Vec3 eye() {
    return target.minus(forward().times(distance));
  }

  /** The pixel of a point, unless it is behind the camera. */
  Optional<Point2D> project(Vec3 point) {
    Vec3 offset = point.minus(eye());
    double depth = offset.dot(forward());
    double scale = focalLength() / depth;
    return depth >= NEAR
        ? Optional.of(
            new Point2D.Double(
                width / 2.0 + scale * offset.dot(right()), height / 2.0 - scale * offset.dot(up())))
        : Optional.empty();
  }

  /** The direction from the eye through a pixel. */
  Vec3 ray(double x, double y) {
    return forward()
        .times(focalLength())
        .plus(right().times(x - width / 2.0))
        .plus(up().times(height / 2.0 - y))
        .normalized();
  }

  /** The size of a pixel at the depth of a point [m]. */
  double pixelAt(Vec3 point) {
    return Math.max(NEAR, point.minus(eye()).dot(forward())) / focalLength();
  }

  Orbit turned(double sideways, double upwards) {
    return new Orbit(target, azimuth + sideways, elevation + upwards, distance, width, height);
  }

  Orbit zoomed(double factor) {
    return new Orbit(target, azimuth, elevation, distance * factor, width, height);
  }

  Orbit lookingAt(Vec3 point) {
    return new Orbit(point, azimuth, elevation, distance, width, height);
  }

  Orbit sized(int newWidth, int newHeight) {
    return new Orbit(target, azimuth, elevation, distance, newWidth, newHeight);
  }

  private Orbit holding(List<Vec3> points) {
    double needed = 0;
    for (Vec3 point : points) {
      Vec3 offset = point.minus(target);
      double aside =
          Math.max(Math.abs(offset.dot(right())) / width, Math.abs(offset.dot(up())) / height);
      needed = Math.max(needed, 2 * aside * focalLength() / FILLED - offset.dot(forward()));
    }
    return zoomed(needed / distance);
  }

  private Orbit centredOn(List<Vec3> points) {
    Vec3 middle =
        Extent.of(
                points.stream()
                    .flatMap(point -> project(point).stream())
                    .map(at -> new Vec3(at.getX(), at.getY(), 0))
                    .toList())
            .centre();
    Vec3 through = ray(middle.x(), middle.y());
    return lookingAt(eye().plus(through.times(distance / through.dot(forward()))));
  }

  private double focalLength() {
    return height / 2.0 / Math.tan(FIELD_OF_VIEW / 2);
  }
}

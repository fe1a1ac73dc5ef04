package prehend.viewer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.internal.log.Scenery.Prop;

/** A box along the axes. */
record Extent(Vec3 low, Vec3 high) {
  /** A prop that reaches farther than this is furniture, which a view need not hold [m]. */
  private static final double FURNITURE = 0.3;

  private static final int MOMENTS = 24;

  static Extent of(List<Vec3> points) {
    Vec3 low = points.isEmpty() ? Vec3.ZERO : points.get(0);
    Vec3 high = low;
    for (Vec3 p : points) {
      low = new Vec3(Math.min(low.x(), p.x()), Math.min(low.y(), p.y()), Math.min(low.z(), p.z()));
      high =
          new Vec3(Math.max(high.x(), p.x()), Math.max(high.y(), p.y()), Math.max(high.z(), p.z()));
    }
    return new Extent(low, high);
  }

  /** In the prop's own frame. */
  static Extent of(Prop prop) {
    return of(
        prop.solids().stream()
            .flatMap(solid -> Stream.of(reach(solid, 1), reach(solid, -1)))
            .toList());
  }

  /** Points around the robot wherever it has been so far, and around the objects at the start. */
  static List<Vec3> action(Film film) {
    List<Vec3> points = corners(film, film.start(), prop -> !isFurniture(prop));
    for (int moment = 0; moment <= MOMENTS; moment++) {
      double time = film.start() + (film.end() - film.start()) * moment / MOMENTS;
      points.addAll(corners(film, time, Prop::isLink));
    }
    return points;
  }

  /** The height of the scene's own floor, or else of its lowest point at the start [m]. */
  static double floor(Film film) {
    List<Vec3> own = corners(film, film.start(), Extent::isFloor);
    return own.isEmpty() ? of(corners(film, film.start(), prop -> true)).low.z() : of(own).high.z();
  }

  /** The studio's floor is drawn in place of this. */
  static boolean isFloor(Prop prop) {
    return !prop.isLink() && prop.name().equals("floor");
  }

  Vec3 centre() {
    return low.interpolate(high, 0.5);
  }

  double radius() {
    return low.distanceTo(high) / 2;
  }

  private static boolean isFurniture(Prop prop) {
    return !prop.isLink() && of(prop).radius() > FURNITURE;
  }

  /** Two opposite corners of a box around each solid of some props, at a time [s]. */
  private static List<Vec3> corners(Film film, double time, Predicate<Prop> wanted) {
    List<Pose> poses = film.at(time).poses();
    List<Vec3> points = new ArrayList<>();
    for (int i = 0; i < poses.size(); i++) {
      Prop prop = film.props.get(i);
      for (Solid solid : wanted.test(prop) ? prop.solids() : List.<Solid>of()) {
        Solid placed = solid.in(poses.get(i));
        points.add(reach(placed, 1));
        points.add(reach(placed, -1));
      }
    }
    return points;
  }

  private static Vec3 reach(Solid solid, double sign) {
    return new Vec3(
            solid.extent(Vec3.UNIT_X.times(sign)),
            solid.extent(Vec3.UNIT_Y.times(sign)),
            solid.extent(Vec3.UNIT_Z.times(sign)))
        .times(sign);
  }
}

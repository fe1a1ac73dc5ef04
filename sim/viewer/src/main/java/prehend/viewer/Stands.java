package prehend.viewer;

import java.util.ArrayList;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.log.Scenery.Prop;

/**
 * Legs for a table and plinths for arms, which a scene leaves out. They are only drawn, so that
 * nothing seems to float.
 */
final class Stands {
  static final int COLOUR = 0x3B434F;

  /** Half a leg's width, and its distance from the table's edge [m]. */
  private static final double LEG = 0.022;

  private static final double OVERHANG = 0.06;

  /** A smaller gap to the floor needs nothing [m]. */
  private static final double LEAST_GAP = 0.005;

  private Stands() {}

  /** In the world. */
  static List<Solid> of(Film film) {
    double floor = Extent.floor(film);
    List<Solid> stands = new ArrayList<>();
    for (Prop prop : film.props) {
      Extent extent = Extent.of(Extent.corners(film, film.start(), prop::equals));
      double gap = extent.low().z() - floor;
      if (prop.solids().isEmpty() || gap < LEAST_GAP) {
        continue;
      }
      Vec3 middle = extent.centre().withZ(floor + gap / 2);
      Vec3 half = extent.high().minus(extent.centre());
      if (Livery.isBase(prop, film.robot)) {
        stands.add(
            new Solid(new Shape.Cylinder(Math.min(half.x(), half.y()), gap), Pose.at(middle)));
      } else if (Livery.isTable(prop)) {
        for (int corner = 0; corner < 4; corner++) {
          Vec3 offset =
              new Vec3(
                  (corner < 2 ? 1 : -1) * (half.x() - OVERHANG),
                  (corner % 2 == 0 ? 1 : -1) * (half.y() - OVERHANG),
                  0);
          stands.add(new Solid(new Shape.Box(2 * LEG, 2 * LEG, gap), Pose.at(middle.plus(offset))));
        }
      }
    }
    return stands;
  }
}

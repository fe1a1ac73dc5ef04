package prehend.viewer.internal;

import java.util.ArrayList;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.internal.log.Scenery.Prop;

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

  /** The cosine of the largest tilt of something that stands upright. */
  private static final double LEVEL = 0.99;

  private Stands() {}

  /** In the world. */
  static List<Solid> of(Film film) {
    double floor = Extent.floor(film);
    List<Solid> stands = new ArrayList<>();
    List<Pose> poses = film.at(film.start()).poses();
    for (int i = 0; i < poses.size(); i++) {
      Prop prop = film.props.get(i);
      Extent extent = Extent.of(prop);
      double gap = poses.get(i).position().z() + extent.low().z() - floor;
      boolean level = poses.get(i).orientation().rotate(Vec3.UNIT_Z).z() > LEVEL;
      if (prop.solids().isEmpty() || !level || gap < LEAST_GAP) {
        continue;
      }
      Pose middle = poses.get(i).times(Pose.at(extent.centre().withZ(extent.low().z() - gap / 2)));
      Vec3 half = extent.high().minus(extent.centre());
      if (Livery.isBase(prop, film.robot)) {
        stands.add(new Solid(new Shape.Cylinder(Math.min(half.x(), half.y()), gap), middle));
      } else if (Livery.isTable(prop)) {
        for (int corner = 0; corner < 4; corner++) {
          double x = (corner < 2 ? 1 : -1) * (half.x() - OVERHANG);
          double y = (corner % 2 == 0 ? 1 : -1) * (half.y() - OVERHANG);
          stands.add(
              new Solid(new Shape.Box(2 * LEG, 2 * LEG, gap), middle.times(Pose.at(x, y, 0))));
        }
      }
    }
    return stands;
  }
}

package prehend.worlds.internal.bottle.program;

import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;

/**
 * What the program knows of the bottle and of how it is held. The bottle's frame lies in the middle
 * of its mouth, with z up its axis and x pointing away from the left palm.
 */
public final class Bottle {
  public static final Shape.Cylinder CAP = new Shape.Cylinder(0.022, 0.03);

  /** What the tracker fits: the cap may hide the neck, or not be there. */
  static final Solid BODY = new Solid(new Shape.Cylinder(0.04, 0.16), Pose.at(0, 0, -0.12));

  /** The body and the neck, in the bottle's frame. */
  public static final List<Solid> SOLIDS =
      List.of(BODY, new Solid(new Shape.Cylinder(0.018, 0.04), Pose.at(0, 0, -0.02)));

  /** Roughly where the bottle is put into the left hand. */
  public static final Pose PALM_FROM_BOTTLE =
      new Pose(new Vec3(0.135, 0, 0.12), Rotation.about(new Vec3(1, 0, 1), Math.PI));

  /** The right hand over the bottle, halfway through a twist. */
  public static final Rotation BOTTLE_FROM_HAND = Rotation.about(Vec3.UNIT_X, Math.PI);

  /** The inner joints' angles at which the fingers just touch the body and the cap [rad]. */
  private static final double ON_BODY = 1.45;

  private static final double ON_CAP = 1.24;

  /** How much farther they are sent for a firm grip [rad]. */
  private static final double BODY_SQUEEZE = 0.15;

  private static final double CAP_SQUEEZE = 0.07;

  /** Off its stop, so that the spread can give to both sides [rad]. */
  private static final double SPREAD = 0.05;

  private Bottle() {}

  /** The left hand's joints: at 0 they touch the body, at 1 they grip it, below 0 they are open. */
  public static double[] aroundBody(double firmness) {
    return fingers(ON_BODY, firmness * BODY_SQUEEZE);
  }

  /** The same for the right hand's pinch of the cap. */
  public static double[] aroundCap(double firmness) {
    return fingers(ON_CAP, firmness * CAP_SQUEEZE);
  }

  /** How far a point of the bottle's frame is from the bottle with its cap on [m]. */
  static double distance(Vec3 point) {
    double nearest = distance(point.minus(new Vec3(0, 0, CAP.length() / 2)), CAP);
    for (Solid solid : SOLIDS) {
      Vec3 local = point.minus(solid.ownerFromShape().position());
      nearest = Math.min(nearest, distance(local, (Shape.Cylinder) solid.shape()));
    }
    return nearest;
  }

  private static double distance(Vec3 point, Shape.Cylinder cylinder) {
    double radial = point.withZ(0).norm() - cylinder.radius();
    double axial = Math.abs(point.z()) - cylinder.length() / 2;
    return radial > 0 && axial > 0 ? Math.hypot(radial, axial) : Math.max(radial, axial);
  }

  /** The third finger opposes the other two, so it presses twice as hard. */
  private static double[] fingers(double touching, double squeeze) {
    double pair = touching + squeeze;
    return new double[] {SPREAD, pair, pair, pair + Math.max(0, squeeze)};
  }
}

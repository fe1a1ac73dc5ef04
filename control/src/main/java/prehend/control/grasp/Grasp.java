package prehend.control.grasp;

import java.util.ArrayList;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;

/**
 * A way to take an item. The factories take a hand's {@link Hand#throat}.
 *
 * @param worldFromTips the frame between the fingertips: z points out of the hand, and opposite
 *     sides are gripped along x
 */
record Grasp(Pose worldFromTips, Grip grip) {
  /** Turns a frame's z axis from up to down. */
  static final Rotation DOWNWARD = Rotation.about(Vec3.UNIT_Y, Math.PI);

  // How far fingertips reach below an item's top, stay above its base, and pinch past its centre
  // [m].
  private static final double DEEPEST = 0.045;
  private static final double ABOVE_SUPPORT = 0.018;
  private static final double PAST_CENTRE = 0.012;
  private static final double SHORT_OF_CENTRE = 0.003;

  /** Short fingers still pinch this far past the centre [m], or a round item would slip out. */
  private static final double JUST_PAST_CENTRE = 0.005;

  /** A pinch can move along an item's axis if the cosine to the hand's axis is more than this. */
  private static final double ASLANT = 0.3;

  // Tilts of the hand from the vertical [rad].
  private static final List<Double> PINCH_TILTS = List.of(0.0, 0.6, -0.6);
  private static final List<Double> STANDING_TILTS =
      List.of(Math.PI / 4, -Math.PI / 4, 0.55, -0.55, 1.0, -1.0);

  /** With the whole hand from above: the firmest grasps. */
  static List<Grasp> fromAbove(Item item, double throat) {
    double top = extent(item, Vec3.UNIT_Z);
    double height = top + extent(item, Vec3.UNIT_Z.times(-1));
    double depth =
        Math.min(Math.min(DEEPEST, throat), Math.max(height - ABOVE_SUPPORT, height / 2));
    Vec3 tips = item.worldFromItem().position().plus(new Vec3(0, 0, top - depth));
    Grip.Style style = Symmetry.isRound(item) ? Grip.Style.CENTRIC : Grip.Style.PARALLEL;
    return Symmetry.sides(item).stream()
        .map(bearing -> Rotation.about(Vec3.UNIT_Z, bearing).times(DOWNWARD))
        .map(hand -> new Grasp(new Pose(tips, hand), grip(item, style, hand)))
        .toList();
  }

  /** With two fingers, for an item in a tight spot or at the edge of the arm's reach. */
  static List<Grasp> pinches(Item item, double throat) {
    return pinches(item, Symmetry.sides(item), PINCH_TILTS, PAST_CENTRE, throat);
  }

  /** With the very tips, for an item beside something low, such as a rim. */
  static List<Grasp> shallowPinches(Item item, double throat) {
    return pinches(item, Symmetry.sides(item), PINCH_TILTS, -SHORT_OF_CENTRE, throat);
  }

  /**
   * Tilted so far that, after a quarter turn that stands the item up, the hand is still above it.
   */
  static List<Grasp> forStandingUp(Item item, double throat) {
    return pinches(item, Symmetry.across(item), STANDING_TILTS, PAST_CENTRE, throat);
  }

  private static List<Grasp> pinches(
      Item item, List<Double> bearings, List<Double> tilts, double depth, double throat) {
    double aboveCentre = Math.max(0, extent(item, Vec3.UNIT_Z) - DEEPEST);
    Vec3 pinched = item.worldFromItem().position().plus(new Vec3(0, 0, aboveCentre));
    List<Grasp> grasps = new ArrayList<>();
    for (double tilt : tilts) {
      for (double bearing : bearings) {
        Rotation hand = Rotation.fromRollPitchYaw(tilt, 0, bearing).times(DOWNWARD);
        Pose tips = fitted(new Pose(pinched, hand), depth, item, throat);
        grasps.add(new Grasp(tips, grip(item, Grip.Style.PINCH, hand)));
      }
    }
    return grasps;
  }

  /**
   * The fingertips a depth past a point. Where the item would then meet the palm, they go less
   * deep, and then towards the item's end.
   */
  private static Pose fitted(Pose atPoint, double depth, Item item, double throat) {
    Vec3 back = atPoint.orientation().rotate(Vec3.UNIT_Z).times(-1);
    double room = throat - item.solid().extent(back) + atPoint.position().dot(back);
    double past = Math.min(depth, Math.max(room, JUST_PAST_CENTRE));
    Pose tips = atPoint.times(Pose.at(0, 0, past));
    Vec3 axis = Symmetry.axis(item);
    Vec3 way = Symmetry.hasAxis(item) && Math.abs(axis.dot(back)) > ASLANT ? axis : back;
    return past <= room ? tips : tips.shifted(way.times((past - room) / way.dot(back)));
  }

  private static Grip grip(Item item, Grip.Style style, Rotation worldFromTips) {
    return new Grip(style, extent(item, worldFromTips.rotate(Vec3.UNIT_X)), item.uncertainty());
  }

  private static double extent(Item item, Vec3 direction) {
    return item.shape().extent(item.worldFromItem().orientation().inverse().rotate(direction));
  }
}

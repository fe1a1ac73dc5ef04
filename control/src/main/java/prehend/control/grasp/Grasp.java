package prehend.control.grasp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;

/**
 * A way to take an item from above.
 *
 * @param worldFromTips the frame between the fingertips: z points out of the hand, and flat faces
 *     are gripped along x
 */
record Grasp(Pose worldFromTips, Grip grip) {
  /** Turns a frame's z axis from up to down. */
  static final Rotation DOWNWARD = Rotation.about(Vec3.UNIT_Y, Math.PI);

  private static final double DEEPEST = 0.045;
  private static final double ABOVE_SUPPORT = 0.018;
  private static final int TURNS_OF_ROUND_ITEMS = 8;

  /** An axis counts as vertical above this cosine. */
  private static final double VERTICAL = 0.9;

  /** An axis counts as level below this sine; at least one of three always does. */
  private static final double LEVEL = 0.6;

  /** Widths that differ by less [m] are the same to a hand. */
  private static final double SAME_WIDTH = 0.002;

  /** The grasps that an item's shape offers. */
  static List<Grasp> of(Item item) {
    Vec3 centre = item.worldFromItem().position();
    Solid centred = item.solid().in(Pose.at(centre.times(-1)));
    double top = centred.extent(Vec3.UNIT_Z);
    double height = top + centred.extent(Vec3.UNIT_Z.times(-1));
    double depth = Math.min(DEEPEST, Math.max(height - ABOVE_SUPPORT, height / 2));
    Vec3 tips = centre.plus(new Vec3(0, 0, top - depth));
    List<Grasp> grasps = new ArrayList<>();
    for (double yaw : yaws(item)) {
      Rotation turn = Rotation.about(Vec3.UNIT_Z, yaw);
      Grip grip = new Grip(centred.extent(turn.rotate(Vec3.UNIT_X)), isRound(item));
      grasps.add(new Grasp(new Pose(tips, turn.times(DOWNWARD)), grip));
    }
    return grasps;
  }

  /**
   * The poses that look the same as an item's and keep up the side that is up now. They differ by
   * turns about the vertical.
   *
   * @param now the item's present orientation
   */
  static List<Pose> lookAlikes(Item item, Rotation now) {
    Pose pose = item.worldFromItem();
    if (item.shape() instanceof Shape.Hull) {
      return List.of(pose);
    }
    // Every primitive looks the same after half a turn about any of its axes.
    Vec3 upSide = now.inverse().rotate(Vec3.UNIT_Z);
    Rotation wanted =
        pose.orientation().rotate(upSide).z() > -VERTICAL
            ? pose.orientation()
            : pose.orientation().times(Rotation.about(levelAxes(item).get(0), Math.PI));
    int turns = isRound(item) ? TURNS_OF_ROUND_ITEMS : isSquare(item) ? 4 : 2;
    return IntStream.range(0, turns)
        .mapToObj(i -> Rotation.about(Vec3.UNIT_Z, 2 * Math.PI * i / turns))
        .map(turn -> new Pose(pose.position(), turn.times(wanted)))
        .toList();
  }

  private static List<Double> yaws(Item item) {
    if (isRound(item)) {
      return IntStream.range(0, TURNS_OF_ROUND_ITEMS)
          .mapToObj(i -> 2 * Math.PI * i / TURNS_OF_ROUND_ITEMS)
          .toList();
    }
    Rotation orientation = item.worldFromItem().orientation();
    Stream<Vec3> normals =
        hasAxis(item.shape())
            ? Stream.of(orientation.rotate(Vec3.UNIT_Z).cross(Vec3.UNIT_Z))
            : levelAxes(item).stream().map(orientation::rotate);
    return normals
        .map(normal -> Math.atan2(normal.y(), normal.x()))
        .flatMap(yaw -> Stream.of(yaw, yaw + Math.PI))
        .toList();
  }

  private static boolean isRound(Item item) {
    double upright = Math.abs(item.worldFromItem().orientation().rotate(Vec3.UNIT_Z).z());
    return item.shape() instanceof Shape.Sphere || (hasAxis(item.shape()) && upright > VERTICAL);
  }

  private static boolean isSquare(Item item) {
    List<Double> widths = levelAxes(item).stream().map(item.shape()::extent).toList();
    return item.shape() instanceof Shape.Box
        && widths.size() == 2
        && Math.abs(widths.get(0) - widths.get(1)) < SAME_WIDTH / 2;
  }

  private static boolean hasAxis(Shape shape) {
    return shape instanceof Shape.Cylinder || shape instanceof Shape.Capsule;
  }

  /** The item's own axes that lie about level. */
  private static List<Vec3> levelAxes(Item item) {
    Rotation orientation = item.worldFromItem().orientation();
    return Stream.of(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z)
        .filter(axis -> Math.abs(orientation.rotate(axis).z()) < LEVEL)
        .toList();
  }
}

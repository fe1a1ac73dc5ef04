package prehend.control.grasp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;

/** What an item's shape and pose leave free: the sides that fingers may close on, and its turns. */
final class Symmetry {
  private static final int TURNS_OF_ROUND_ITEMS = 12;

  /** An axis counts as vertical above this cosine. */
  private static final double VERTICAL = 0.9;

  /** An axis counts as level below this sine; at least one of three always does. */
  private static final double LEVEL = 0.6;

  /** Half widths that differ by less [m] are the same to a hand. */
  private static final double SAME_WIDTH = 0.001;

  private Symmetry() {}

  /** Whether an item looks like a circle from above. */
  static boolean isRound(Item item) {
    return item.shape() instanceof Shape.Sphere
        || (hasAxis(item) && Math.abs(axis(item).z()) > VERTICAL);
  }

  /** The bearings [rad] of the level directions along which an item can be gripped. */
  static List<Double> sides(Item item) {
    if (isRound(item)) {
      return turns(TURNS_OF_ROUND_ITEMS);
    }
    return levelAxes(item).stream()
        .filter(axis -> !hasAxis(item) || axis.equals(Vec3.UNIT_Z))
        .map(item.worldFromItem().orientation()::rotate)
        .map(Symmetry::bearing)
        .flatMap(bearing -> turns(hasAxis(item) ? 4 : 2).stream().map(turn -> bearing + turn))
        .toList();
  }

  /** The bearings [rad] of the two level directions across the z axis of an item that lies. */
  static List<Double> across(Item item) {
    return List.of(bearing(axis(item)) + Math.PI / 2, bearing(axis(item)) - Math.PI / 2);
  }

  /** The poses that look the same as an item's: turned about the vertical, or upside down. */
  static List<Pose> lookAlikes(Item item) {
    Pose pose = item.worldFromItem();
    if (item.shape() instanceof Shape.Hull) {
      return List.of(pose);
    }
    // Every primitive looks the same after half a turn about any of its axes.
    Rotation flipped = pose.orientation().times(Rotation.about(levelAxes(item).get(0), Math.PI));
    List<Pose> poses = new ArrayList<>();
    for (double angle : turns(isRound(item) ? TURNS_OF_ROUND_ITEMS : isSquare(item) ? 4 : 2)) {
      Rotation turn = Rotation.about(Vec3.UNIT_Z, angle);
      poses.add(new Pose(pose.position(), turn.times(pose.orientation())));
      poses.add(new Pose(pose.position(), turn.times(flipped)));
    }
    return poses;
  }

  private static List<Double> turns(int count) {
    return IntStream.range(0, count).mapToObj(i -> 2 * Math.PI * i / count).toList();
  }

  private static double bearing(Vec3 direction) {
    return Math.atan2(direction.y(), direction.x());
  }

  static Vec3 axis(Item item) {
    return item.worldFromItem().orientation().rotate(Vec3.UNIT_Z);
  }

  static boolean hasAxis(Item item) {
    return item.shape() instanceof Shape.Cylinder || item.shape() instanceof Shape.Capsule;
  }

  private static boolean isSquare(Item item) {
    List<Double> widths = levelAxes(item).stream().map(item.shape()::extent).toList();
    return item.shape() instanceof Shape.Box
        && widths.size() == 2
        && Math.abs(widths.get(0) - widths.get(1)) < SAME_WIDTH;
  }

  /** The item's own axes that lie about level. */
  private static List<Vec3> levelAxes(Item item) {
    Rotation orientation = item.worldFromItem().orientation();
    double level = hasAxis(item) ? VERTICAL : LEVEL;
    return Stream.of(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z)
        .filter(axis -> Math.abs(orientation.rotate(axis).z()) <= level)
        .toList();
  }
}

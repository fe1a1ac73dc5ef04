package prehend.worlds.internal.blocks.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;

/**
 * Finds room on a fixture that bears several blocks side by side. They stand in rows along it, so
 * turned that the fingers open across it.
 */
final class Tray {
  /** What the open hand needs on each side of its middle, in the direction that it closes [m]. */
  private static final double HAND_ROOM = 0.07;

  /** What a block keeps free around itself [m]. */
  private static final double GAP = 0.015;

  /** Spots are tried in so many steps from the middle to each side. */
  private static final int STEPS = 6;

  /** Spots whose room differs by less are equally good, whatever the sightings' noise [m]. */
  private static final double GRAIN = 0.01;

  private Tray() {}

  /**
   * Where the held block should rest: farthest from the blocks that are there, and else from the
   * middle, so that the first leaves room for the others. Empty if the tray is full.
   */
  static Optional<Pose> place(Placed tray, Placed held, Arrangement scene) {
    List<Placed> on =
        scene.loose().stream().filter(it -> scene.below(it).equals(Optional.of(tray))).toList();
    double margin = radius(held) + GAP;
    return spots(tray, margin).stream()
        .filter(spot -> room(spot, on) > margin)
        .max(
            Comparator.comparingDouble((Vec3 spot) -> Math.floor(room(spot, on) / GRAIN))
                .thenComparingDouble(spot -> Math.floor(tray.offsetFrom(spot) / GRAIN))
                .thenComparingDouble(spot -> -held.offsetFrom(spot)))
        .map(spot -> squared(new Placed(held.block(), Motion.standing(held, spot)), tray));
  }

  /** A grid that keeps a margin from the ends, and only the middle line of a narrow tray. */
  private static List<Vec3> spots(Placed tray, double margin) {
    Shape shape = tray.block().shape();
    Vec3 across = narrowAxis(shape);
    Vec3 along = Vec3.UNIT_Z.cross(across);
    Vec3 stepAlong = along.times(Math.max(0, shape.extent(along) - margin) / STEPS);
    Vec3 stepAcross =
        across.times(Math.max(0, shape.extent(across) - Math.max(margin, HAND_ROOM)) / STEPS);
    List<Vec3> spots = new ArrayList<>();
    for (int i = -STEPS; i <= STEPS; i++) {
      for (int j = -STEPS; j <= STEPS; j++) {
        if (shape instanceof Shape.Box || i * i + j * j <= STEPS * STEPS) {
          Vec3 spot = stepAlong.times(i).plus(stepAcross.times(j));
          spots.add(tray.worldFromBlock().transform(spot).withZ(tray.top()));
        }
      }
    }
    return spots;
  }

  /** The least turn about the vertical that lays a block's narrower side across the tray. */
  private static Pose squared(Placed block, Placed tray) {
    Rotation turn =
        Rotation.about(Vec3.UNIT_Z, Math.IEEEremainder(bearing(tray) - bearing(block), Math.PI));
    return new Pose(block.centre(), turn.times(block.worldFromBlock().orientation()));
  }

  private static double bearing(Placed block) {
    Vec3 axis = block.worldFromBlock().orientation().rotate(narrowAxis(block.block().shape()));
    return Math.atan2(axis.y(), axis.x());
  }

  private static Vec3 narrowAxis(Shape shape) {
    return shape.extent(Vec3.UNIT_X) < shape.extent(Vec3.UNIT_Y) ? Vec3.UNIT_X : Vec3.UNIT_Y;
  }

  /** From a point to the nearest side of some blocks [m]. */
  private static double room(Vec3 spot, List<Placed> blocks) {
    return blocks.stream()
        .mapToDouble(block -> block.offsetFrom(spot) - radius(block))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Of the circle that an upright block fits in, however it is turned [m]. */
  private static double radius(Placed block) {
    Shape shape = block.block().shape();
    return shape instanceof Shape.Cylinder || shape instanceof Shape.Sphere
        ? block.block().width() / 2
        : Math.hypot(shape.extent(Vec3.UNIT_X), shape.extent(Vec3.UNIT_Y));
  }
}

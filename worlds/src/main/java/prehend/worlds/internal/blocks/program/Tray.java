package prehend.worlds.internal.blocks.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;

/** Finds room on a fixture that bears several blocks side by side. */
final class Tray {
  /** Beside a block, for the open fingers [m]. */
  private static final double FINGER_ROOM = 0.025;

  /** Spots are tried in so many steps from the middle to each side. */
  private static final int STEPS = 6;

  /** Spots whose room differs by less are equally good, whatever the sightings' noise [m]. */
  private static final double GRAIN = 0.01;

  private Tray() {}

  /**
   * The point of its surface that is farthest from the blocks on it, and else from its middle, so
   * that the first block leaves room for the others. Empty if it is full.
   */
  static Optional<Vec3> freeSpot(Placed tray, Placed held, Arrangement scene) {
    List<Placed> on =
        scene.loose().stream().filter(it -> scene.below(it).equals(Optional.of(tray))).toList();
    double radius = radius(held);
    return spots(tray, radius + FINGER_ROOM).stream()
        .filter(spot -> room(spot, on) > radius + FINGER_ROOM / 2)
        .max(
            Comparator.comparingDouble((Vec3 spot) -> Math.floor(room(spot, on) / GRAIN))
                .thenComparingDouble(spot -> Math.floor(tray.offsetFrom(spot) / GRAIN))
                .thenComparingDouble(spot -> -held.offsetFrom(spot)));
  }

  /** A grid that keeps a margin from the edge, or its middle line where the tray is too narrow. */
  private static List<Vec3> spots(Placed tray, double margin) {
    Shape shape = tray.block().shape();
    double stepX = Math.max(0, shape.extent(Vec3.UNIT_X) - margin) / STEPS;
    double stepY = Math.max(0, shape.extent(Vec3.UNIT_Y) - margin) / STEPS;
    List<Vec3> spots = new ArrayList<>();
    for (int x = -STEPS; x <= STEPS; x++) {
      for (int y = -STEPS; y <= STEPS; y++) {
        if (shape instanceof Shape.Box || x * x + y * y <= STEPS * STEPS) {
          Vec3 spot = tray.worldFromBlock().transform(new Vec3(x * stepX, y * stepY, 0));
          spots.add(spot.withZ(tray.top()));
        }
      }
    }
    return spots;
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

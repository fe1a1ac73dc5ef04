package prehend.worlds.blocks.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;

/** The table, whose top is the plane z = 0 of the robot's root frame, and the room on it. */
public final class Table {
  public static final String NAME = "table";
  public static final Shape.Box SLAB = new Shape.Box(0.70, 1.40, 0.04);
  public static final Pose WORLD_FROM_SLAB = Pose.at(0.45, 0, -SLAB.sizeZ() / 2);

  /** The least distance between the axes of two piles that leaves room for the open hand [m]. */
  public static final double PILE_SPACING = 0.17;

  private static final double AMPLE_SPACING = 0.20;
  private static final double NEAREST_REACH = 0.39;
  private static final double FARTHEST_REACH = 0.56;
  private static final double WIDEST_BEARING = Math.toRadians(58);
  private static final List<Vec3> SPOTS = grid(11, 59);

  private Table() {}

  /** A point on the table that the arm can reach; both coordinates run from -1 to 1. */
  public static Vec3 spot(double outwards, double leftwards) {
    double reach = NEAREST_REACH + (FARTHEST_REACH - NEAREST_REACH) * (outwards + 1) / 2;
    double bearing = WIDEST_BEARING * leftwards;
    return new Vec3(reach * Math.cos(bearing), reach * Math.sin(bearing), 0);
  }

  /**
   * Where a new pile can stand: the spot nearest to a point among those with ample room, or else
   * the roomiest. Empty if the table is full.
   */
  static Optional<Vec3> freeSpot(List<Placed> others, Vec3 near) {
    return SPOTS.stream()
        .filter(spot -> room(spot, others) >= PILE_SPACING)
        .min(
            Comparator.comparingDouble((Vec3 spot) -> -room(spot, others))
                .thenComparingDouble(near::distanceTo));
  }

  private static double room(Vec3 spot, List<Placed> others) {
    double room = AMPLE_SPACING;
    for (Placed other : others) {
      room = Math.min(room, other.offsetFrom(spot));
    }
    return room;
  }

  private static List<Vec3> grid(int rings, int spokes) {
    List<Vec3> spots = new ArrayList<>();
    for (int ring = 0; ring < rings; ring++) {
      for (int spoke = 0; spoke < spokes; spoke++) {
        spots.add(spot(2.0 * ring / (rings - 1) - 1, 2.0 * spoke / (spokes - 1) - 1));
      }
    }
    return List.copyOf(spots);
  }
}

package prehend.worlds.internal.blocks.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;

/** The table, whose top is the plane z = 0 of the robot's root frame, and the room on it. */
public final class Table {
  public static final String NAME = "table";
  public static final Shape.Box SLAB = new Shape.Box(0.70, 1.40, 0.04);
  public static final Pose WORLD_FROM_SLAB = Pose.at(0.45, 0, -SLAB.sizeZ() / 2);

  /** The least distance between the axes of two piles that leaves room for the open hand [m]. */
  public static final double PILE_SPACING = 0.17;

  /** The rim keeps what falls within the arm's reach: between two arcs about its axis [m]. */
  public static final double RIM_HEIGHT = 0.02;

  private static final double RIM_WIDTH = 0.01;
  private static final double INNER_RIM = 0.25;
  private static final double OUTER_RIM = 0.69;
  private static final double NEAR_EDGE = 0.11;

  /** How far beyond the spots a pile may stand and still be worked on [m]. */
  private static final double LEEWAY = 0.03;

  /** The rim as straight bars, in the world. */
  public static final List<Solid> RIM = rim();

  private static final double AMPLE_SPACING = 0.20;

  /** A pile may stand this much nearer to a fixture's edge than to another pile's axis [m]. */
  private static final double FIXTURE_CREDIT = 0.11;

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
    return freeSpot(others, near, List.of());
  }

  /** The same, away from spots that have been tried. */
  static Optional<Vec3> freeSpot(List<Placed> others, Vec3 near, List<Vec3> tried) {
    return SPOTS.stream()
        .filter(spot -> tried.stream().allMatch(old -> old.distanceTo(spot) > PILE_SPACING / 2))
        .filter(spot -> room(spot, others) >= PILE_SPACING)
        .min(
            Comparator.comparingDouble((Vec3 spot) -> -room(spot, others))
                .thenComparingDouble(near::distanceTo));
  }

  /** Whether a point lies over the part of the table that the rim encloses. */
  public static boolean isInsideRim(Vec3 point) {
    double reach = point.withZ(0).norm();
    return point.x() > NEAR_EDGE && reach > INNER_RIM && reach < OUTER_RIM;
  }

  /** Whether the arm can build a pile at a point. */
  static boolean isWorkable(Vec3 point) {
    double reach = point.withZ(0).norm();
    return reach > NEAREST_REACH - LEEWAY && reach < FARTHEST_REACH + LEEWAY;
  }

  private static List<Solid> rim() {
    List<Vec3> corners = new ArrayList<>(arc(OUTER_RIM, 1, 10));
    corners.addAll(arc(INNER_RIM, -1, 4));
    List<Solid> bars = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Vec3 from = corners.get(i);
      Vec3 to = corners.get((i + 1) % corners.size());
      Rotation along =
          Rotation.about(Vec3.UNIT_Z, Math.atan2(to.y() - from.y(), to.x() - from.x()));
      Pose middle = new Pose(from.interpolate(to, 0.5).withZ(RIM_HEIGHT / 2), along);
      bars.add(new Solid(new Shape.Box(from.distanceTo(to), RIM_WIDTH, RIM_HEIGHT), middle));
    }
    return List.copyOf(bars);
  }

  /** The corners of an arc that starts and ends at the near edge; the sense is 1 or -1. */
  private static List<Vec3> arc(double radius, int sense, int bars) {
    double end = sense * Math.acos(NEAR_EDGE / radius);
    return IntStream.rangeClosed(0, bars)
        .mapToDouble(i -> end * (2.0 * i / bars - 1))
        .mapToObj(bearing -> new Vec3(radius * Math.cos(bearing), radius * Math.sin(bearing), 0))
        .toList();
  }

  private static double room(Vec3 spot, List<Placed> others) {
    double room = AMPLE_SPACING;
    for (Placed other : others) {
      room = Math.min(room, other.offsetFrom(spot));
      if (other.block().isFixed()) {
        room = Math.min(room, other.distanceBeyondEdge(spot) + FIXTURE_CREDIT);
      }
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

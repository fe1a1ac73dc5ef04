package prehend.worlds.internal.blocks;

import java.util.List;
import java.util.stream.IntStream;
import prehend.core.geometry.Vec3;
import prehend.core.internal.MinimumJerk;

/** A way through some points in straight legs, with a smooth start and stop on each. */
record Route(List<Vec3> points, double speed) {
  private static final double SHORTEST_LEG_SECONDS = 0.15;

  double duration() {
    return IntStream.range(1, points.size()).mapToDouble(this::legSeconds).sum();
  }

  /** The point reached after so many seconds; the last one from the end on. */
  Vec3 at(double seconds) {
    double left = seconds;
    for (int leg = 1; leg < points.size(); leg++) {
      if (left < legSeconds(leg)) {
        double share = MinimumJerk.share(left / legSeconds(leg));
        return points.get(leg - 1).interpolate(points.get(leg), share);
      }
      left -= legSeconds(leg);
    }
    return points.get(points.size() - 1);
  }

  private double legSeconds(int leg) {
    return SHORTEST_LEG_SECONDS + points.get(leg).distanceTo(points.get(leg - 1)) / speed;
  }
}

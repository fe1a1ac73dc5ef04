package prehend.control.grasp;

import java.util.ArrayList;
import java.util.List;
import prehend.control.path.JointPaths;

/** Turns waypoints into the evenly timed postures that AICO starts from. */
final class SeedPath {
  private static final int SLICES = 40;

  private SeedPath() {}

  /** Travels along the waypoints until a phase, and then goes straight to the goal. */
  static List<double[]> of(List<double[]> waypoints, double untilPhase, double[] goal) {
    double[] last = waypoints.get(waypoints.size() - 1);
    List<double[]> seed = new ArrayList<>();
    for (int slice = 0; slice <= SLICES; slice++) {
      double phase = (double) slice / SLICES;
      seed.add(
          phase <= untilPhase
              ? JointPaths.at(waypoints, ease(phase / untilPhase))
              : JointPaths.at(List.of(last, goal), ease((phase - untilPhase) / (1 - untilPhase))));
    }
    return seed;
  }

  private static double ease(double share) {
    return share * share * (3 - 2 * share);
  }
}

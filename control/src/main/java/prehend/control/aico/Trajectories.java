package prehend.control.aico;

import java.util.Arrays;
import java.util.List;

/** Arithmetic on trajectories: one state (q, q̇) for each slice. */
final class Trajectories {
  private Trajectories() {}

  /** The states along evenly timed postures, from rest, with velocities that obey equation 3. */
  static double[][] resample(List<double[]> postures, List<Integer> dofs, int slices, double tau) {
    int n = dofs.size();
    double[][] states = new double[slices + 1][2 * n];
    for (int t = 0; t <= slices; t++) {
      double place = (double) t * (postures.size() - 1) / slices;
      double[] before = postures.get((int) place);
      double[] after = postures.get(Math.min((int) place + 1, postures.size() - 1));
      for (int i = 0; i < n; i++) {
        int dof = dofs.get(i);
        states[t][i] = before[dof] + (place - (int) place) * (after[dof] - before[dof]);
        states[t][n + i] = t == 0 ? 0 : (states[t][i] - states[t - 1][i]) / tau;
      }
    }
    return states;
  }

  static double[][] copy(double[][] states) {
    return Arrays.stream(states).map(double[]::clone).toArray(double[][]::new);
  }

  /** Keeps a share of a trajectory's distance from another. It still obeys the linear dynamics. */
  static void pull(double[][] states, double[][] towards, double share) {
    for (int t = 0; t < states.length; t++) {
      for (int i = 0; i < states[t].length; i++) {
        states[t][i] = towards[t][i] + share * (states[t][i] - towards[t][i]);
      }
    }
  }

  /** The largest difference in any joint's position at any slice. */
  static double gap(double[][] first, double[][] second) {
    double gap = 0;
    for (int t = 0; t < first.length; t++) {
      gap = Math.max(gap, gap(first[t], second[t], first[t].length / 2));
    }
    return gap;
  }

  /** The largest difference among the first {@code count} entries. */
  static double gap(double[] first, double[] second, int count) {
    double gap = 0;
    for (int i = 0; i < count; i++) {
      gap = Math.max(gap, Math.abs(first[i] - second[i]));
    }
    return gap;
  }
}

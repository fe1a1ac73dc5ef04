package prehend.learning.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import prehend.core.geometry.Vec3;

/**
 * A belief about where the object truly is, on a grid in its x-y plane. The rehearsals tell which
 * modes follow from which error of aim, so every attempt narrows it.
 */
final class Whereabouts {
  /** Grid steps from the centre to the farthest rehearsed misplacement. */
  private static final int STEPS = 9;

  /** Of the kernel over rehearsals, in grid steps. */
  private static final double WIDTH = 1;

  /** The likelihood that remains for what no nearby rehearsal felt, for each such mode. */
  private static final double SURPRISE = 0.15;

  private final ManipulationGraph graph;
  private final double step;
  private final List<Vec3> places = new ArrayList<>();
  private final double[] belief;

  Whereabouts(ManipulationGraph graph) {
    this.graph = graph;
    step =
        graph.rehearsals.stream().mapToDouble(run -> run.misplacement().norm()).max().orElse(0)
            / STEPS;
    int reach = step > 0 ? STEPS : 0;
    for (int x = -reach; x <= reach; x++) {
      for (int y = -reach; y <= reach; y++) {
        if (Math.hypot(x, y) <= reach) {
          places.add(new Vec3(x * step, y * step, 0));
        }
      }
    }
    belief = new double[places.size()];
    Arrays.fill(belief, 1.0 / belief.length);
  }

  /** Takes in the states that one failed attempt went through. */
  void update(Vec3 aim, List<ContactState> felt) {
    double[] likeness = graph.rehearsals.stream().mapToDouble(run -> likeness(run, felt)).toArray();
    Arrays.setAll(belief, i -> belief[i] * smoothed(likeness, places.get(i).minus(aim)));
    double total = Arrays.stream(belief).sum();
    Arrays.setAll(belief, i -> belief[i] / total);
  }

  /** The aim that is likeliest to succeed. */
  Vec3 bestAim() {
    double[] succeeded =
        graph.rehearsals.stream().mapToDouble(run -> reachedGoal(run) ? 1 : 0).toArray();
    // Errors of aim lie on the grid too, so there are few of them.
    int side = 4 * STEPS + 1;
    double[] chance = new double[side * side];
    Arrays.setAll(
        chance,
        i -> {
          int row = i / side;
          return smoothed(
              succeeded, new Vec3(row - 2 * STEPS, i % side - 2 * STEPS, 0).times(step));
        });
    Vec3 best = Vec3.ZERO;
    double most = 0;
    for (Vec3 aim : places) {
      double sum = 0;
      for (int i = 0; i < belief.length; i++) {
        Vec3 error = places.get(i).minus(aim);
        sum += belief[i] * chance[cell(error.x()) * side + cell(error.y())];
      }
      if (sum > most) {
        most = sum;
        best = aim;
      }
    }
    return best;
  }

  private boolean reachedGoal(Rehearsal run) {
    return run.states().stream().anyMatch(graph::isGoal);
  }

  private int cell(double error) {
    return 2 * STEPS + (int) Math.round(error / step);
  }

  private double likeness(Rehearsal run, List<ContactState> felt) {
    // Whatever else it felt, an attempt that failed is unlike one that succeeded.
    double likeness = reachedGoal(run) ? SURPRISE * SURPRISE : 1;
    for (ContactState state : felt) {
      likeness *= run.states().contains(state) ? 1 : SURPRISE;
    }
    return likeness;
  }

  /** A kernel mean over the rehearsals; far from them all, the value of the nearest. */
  private double smoothed(double[] values, Vec3 error) {
    double[] exponents = new double[values.length];
    double least = Double.MAX_VALUE;
    for (int i = 0; i < values.length; i++) {
      double distance = graph.rehearsals.get(i).misplacement().distanceTo(error);
      exponents[i] = distance == 0 ? 0 : Math.pow(distance / (WIDTH * step), 2) / 2;
      least = Math.min(least, exponents[i]);
    }
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < values.length; i++) {
      double weight = Math.exp(least - exponents[i]);
      sum += weight * values[i];
      weights += weight;
    }
    return sum / weights;
  }
}

package prehend.learning.asm;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Says when to leave a skill and which to take up (IV-D). It belongs to one thread. */
final class Decider {
  /** A skill's most likely state, with the cost of the features there and the highest allowed. */
  record Estimate(Asm memory, int state, double cost, double threshold) {
    boolean isFailure() {
      return !(cost <= threshold);
    }
  }

  private final AsmModel model;
  private final float[] scratch;

  Decider(AsmModel model) {
    this.model = model;
    List<String> names = model.graph().names();
    scratch =
        new float
            [names.stream()
                .mapToInt(name -> model.memory(name).states().stateCount())
                .max()
                .orElse(0)];
  }

  /** What the estimate's state costs in a successful trial. */
  double usual(Estimate estimate) {
    return estimate.memory.thresholds().usual()[estimate.state];
  }

  Estimate estimate(String skill, double[] features) {
    Asm memory = model.memory(skill);
    StateClassifier.Match match = memory.states().classify(features, scratch);
    Thresholds thresholds = memory.thresholds();
    double global = thresholds.usual()[match.state()] + model.globalThreshold();
    double threshold = Math.min(global, thresholds.taught()[match.state()]);
    return new Estimate(memory, match.state(), match.cost(), threshold);
  }

  /** The most likely state of all a skill's successors, unless that too is a failure. */
  Optional<Estimate> successor(String skill, double[] features) {
    return model.graph().node(skill).successors().stream()
        .map(successor -> estimate(successor, features))
        .min(Comparator.comparingDouble(Estimate::cost))
        .filter(best -> !best.isFailure());
  }
}

package prehend.learning.asm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import prehend.control.dmp.HandPrimitive;

/** A skill with many successors, and the executive's decision among them, for a benchmark. */
public final class ManySuccessors {
  private final Decider decider;

  /** The trials of each skill, by state and then feature. The first skill leads to all others. */
  public ManySuccessors(List<List<double[][]>> trialsOfSkills, HandPrimitive movement) {
    List<String> names = IntStream.range(0, trialsOfSkills.size()).mapToObj(i -> "s" + i).toList();
    StateStatistics statistics = new StateStatistics(trialsOfSkills.get(0));
    List<SkillGraph.Node> nodes = new ArrayList<>();
    List<Asm> memories = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      List<String> successors = i == 0 ? names.subList(1, names.size()) : List.of();
      nodes.add(new SkillGraph.Node(names.get(i), Optional.empty(), successors, false));
      StateClassifier states = statistics.fit(trialsOfSkills.get(i));
      double[] usual = new double[states.stateCount()];
      double[] taught = new double[usual.length];
      Arrays.fill(taught, Double.POSITIVE_INFINITY);
      memories.add(new Asm(names.get(i), movement, states, new Thresholds(usual, taught)));
    }
    SkillGraph graph = new SkillGraph("s0", nodes);
    decider = new Decider(new AsmModel(graph, List.of(), List.of(), 1e6, memories));
  }

  /** The cost of the present skill's best state, less that of all successors' best. */
  public double decide(double[] features) {
    return decider.estimate("s0", features).cost()
        - decider.successor("s0", features).orElseThrow().cost();
  }
}

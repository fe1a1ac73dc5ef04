package prehend.learning.asm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import prehend.control.dmp.HandPrimitive;
import prehend.core.robot.Observation;
import prehend.core.skill.Decision;
import prehend.core.skill.Executive;
import prehend.core.skill.Outcome;

/**
 * The teaching process of III-A and V-A. In a supervised run, a skill is demonstrated until it has
 * its demonstrations, and from then on the robot plays it. A stop leaves a failure to learn from,
 * and the successor that the supervisor names joins the graph.
 */
public final class Teaching {
  private final List<Execution> executions;
  private final int demos;
  private SkillGraph graph;
  private int runs;

  /** Goes on from what has been taught, which may be a graph alone. */
  public Teaching(Experience sofar, int demosOfEachSkill) {
    if (demosOfEachSkill < 1) {
      throw new IllegalArgumentException("a skill needs a demonstration");
    }
    graph = sofar.graph();
    executions = new ArrayList<>(sofar.executions());
    demos = demosOfEachSkill;
    runs = executions.stream().mapToInt(Execution::run).max().orElse(0);
  }

  /** All that has been taught so far, for {@link AsmLearner} or a folder. */
  public Experience experience() {
    return new Experience(graph, executions);
  }

  /** How many runs there have been. */
  public int runs() {
    return runs;
  }

  /** The program of one supervised run, on a robot whose cycle lasts a period [s]. */
  public Executive run(Embodiment body, double period, Supervisor supervisor) {
    runs++;
    return new Run(runs, body, period, supervisor);
  }

  private final class Run implements Executive {
    private final int number;
    private final Embodiment body;
    private final double period;
    private final Supervisor supervisor;
    private boolean prepared;
    private boolean demonstrating;
    private @Nullable Witness witness;

    Run(int number, Embodiment body, double period, Supervisor supervisor) {
      this.number = number;
      this.body = body;
      this.period = period;
      this.supervisor = supervisor;
    }

    @Override
    public Decision next(Observation observation, Outcome previous) {
      if (!prepared) {
        prepared = true;
        return new Decision.Run(body.preparation(), List.of());
      }
      if (previous.status() == Outcome.Status.FAILED) {
        return Decision.finish(previous);
      }
      if (witness == null) {
        return begin(graph.start());
      }
      String skill = witness.skill();
      if (previous.isDone() && !witness.inDoubt()) {
        Execution.Kind kind = demonstrating ? Execution.Kind.DEMO : Execution.Kind.DONE;
        executions.add(new Execution(number, skill, kind, witness.recording()));
        return graph.node(skill).next().map(this::begin).orElse(Decision.finish(previous));
      }
      executions.add(new Execution(number, skill, Execution.Kind.STOPPED, witness.recording()));
      Optional<SkillGraph.Node> successor = supervisor.successor(skill);
      if (successor.isEmpty()) {
        return Decision.finish(Outcome.failed("the teacher stopped " + skill));
      }
      graph = graph.withSuccessor(skill, successor.get());
      return begin(successor.get().name());
    }

    private Decision begin(String skill) {
      Experience sofar = experience();
      Witness watching = new Witness(skill, body, supervisor);
      witness = watching;
      demonstrating = sofar.of(skill, Execution.Kind.DEMO).size() < demos;
      if (demonstrating) {
        return Decision.run(supervisor.demonstrate(skill)).watchedBy(watching);
      }
      HandPrimitive movement = AsmLearner.movement(sofar, skill);
      return Decision.run(
              new Playback(graph.node(skill), movement, 0, body, period, watching::inDoubt))
          .watchedBy(watching);
    }
  }
}

package prehend.control.aico;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static prehend.control.aico.LinearProblem.SLICES;
import static prehend.control.aico.LinearProblem.TAU;

import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import prehend.control.task.TaskSet;

class AicoTest {
  @Property(tries = 10, seed = "1")
  void equalsTheExactLqrSolution(@ForAll long seed) {
    LinearProblem problem = new LinearProblem(seed);
    MotionPlan plan = optimise(problem);
    double[][] exact = problem.solveFrom(0, plan.state(0));

    for (int t = 0; t <= SLICES; t++) {
      assertThat(plan.state(t)).containsExactly(exact[t], within(1e-8));
    }
  }

  @Property(tries = 10, seed = "2")
  void beliefsAfterOneSweepAreTheExactSolution(@ForAll long seed) {
    LinearProblem problem = new LinearProblem(seed);
    TaskSet tasks = problem.tasks();
    double[][] still = Trajectories.resample(List.of(problem.start), tasks.dofs(), SLICES, TAU);
    Messages messages =
        new Messages(tasks, new PseudoDynamics(TAU, problem.controlCost), TAU, still);
    messages.lineariseAlong(still);
    messages.sweep();
    double[][] exact = problem.solveFrom(0, still[0]);

    for (int t = 1; t <= SLICES; t++) {
      assertThat(messages.belief(t)).containsExactly(exact[t], within(1e-5));
    }
  }

  @Property(tries = 10, seed = "3")
  void backwardMessagesGiveTheOptimalAnswerToAPush(@ForAll long seed) {
    LinearProblem problem = new LinearProblem(seed);
    MotionPlan plan = optimise(problem);
    double[] state = plan.state(5);
    state[1] += 0.3;
    state[6] -= 1;
    double[][] exact = problem.solveFrom(5, state.clone());

    for (int t = 6; t <= SLICES; t++) {
      plan.stepInto(t, state);
      assertThat(state).containsExactly(exact[t], within(1e-7));
    }
  }

  private static MotionPlan optimise(LinearProblem problem) {
    return Aico.optimise(
        problem.tasks(), problem.controlCost, SLICES * TAU, SLICES, List.of(problem.start));
  }

  @Property(tries = 10, seed = "4")
  void slicesShareTaskMessagesOnlyWhereTheirTasksAreTheSame(@ForAll long seed) {
    LinearProblem problem = new LinearProblem(seed);
    TaskSet tasks = problem.tasks();
    double[][] still = Trajectories.resample(List.of(problem.start), tasks.dofs(), SLICES, TAU);
    Messages messages =
        new Messages(tasks, new PseudoDynamics(TAU, problem.controlCost), TAU, still);
    double sketched = messages.sketchAlong(still);
    messages.passBackward();
    double[][] traced = Trajectories.copy(still);
    messages.trace(traced);

    assertThat(traced[SLICES])
        .containsExactly(problem.solveFrom(0, still[0])[SLICES], within(1e-8));
    assertThat(sketched).isEqualTo(messages.lineariseAlong(still));
  }

  @Example
  void aMotionWithoutDurationIsRefused() {
    LinearProblem problem = new LinearProblem(1);
    assertThatThrownBy(
            () ->
                Aico.optimise(
                    problem.tasks(), problem.controlCost, 0, SLICES, List.of(problem.start)))
        .hasMessageContaining("duration");
  }
}

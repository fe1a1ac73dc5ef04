package prehend.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import prehend.core.settings.Settings;
import prehend.learning.planning.ppddl.Planner;
import prehend.learning.planning.ppddl.PpddlProblem;

class PublicPlanningTest {
  private static final int EPISODES = 20;

  private static long goals(String domain, String problem) {
    Path folder = Outside.data("planning/" + domain);
    PpddlProblem task = PpddlProblem.read(folder.resolve("domain.pddl"), folder.resolve(problem));
    return IntStream.range(0, EPISODES)
        .filter(seed -> task.run(Planner.PRADA, Settings.DEFAULTS, seed).reachedGoal())
        .count();
  }

  @Test
  void takesTheSafeRoadThroughTheTriangle() {
    assertThat(goals("triangle-tireworld", "p01.pddl")).isEqualTo(EPISODES);
    assertThat(goals("triangle-tireworld", "p02.pddl")).isEqualTo(EPISODES);
  }

  @Test
  void stacksSlipperyAndExplodingBlocks() {
    assertThat(goals("blocksworld", "p01.pddl")).isEqualTo(EPISODES);
    assertThat(goals("ex-blocksworld", "p05.pddl")).isEqualTo(EPISODES);
  }
}

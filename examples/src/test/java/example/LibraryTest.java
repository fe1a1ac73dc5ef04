package example;

import static org.assertj.core.api.Assertions.assertThat;

import example.library.Changepoints;
import example.library.ClustersAndGraphs;
import example.library.Demonstrating;
import example.library.ForwardKinematics;
import example.library.MovementPrimitive;
import example.library.PathPlanning;
import example.library.Pressing;
import example.library.RulesAndPlanning;
import example.library.Simulating;
import example.library.SkillMemories;
import example.library.Tracking;
import example.library.TrajectoryOptimisation;
import example.library.WarpingAndSolutions;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Runs each example and reads what it prints. */
class LibraryTest {
  @Test
  void kinematics() {
    assertThat(printed(ForwardKinematics::main)).contains("0.837 m high", "0.300 m/rad");
  }

  @Test
  void aico() {
    assertThat(printed(TrajectoryOptimisation::main))
        .contains("0.40 0.10 0.30", "violated: nothing");
  }

  @Test
  void pathPlanning() {
    assertThat(printed(PathPlanning::main)).contains("by -0.01", "is free: false", "a free path");
  }

  @Test
  void rulesAndPrada() {
    assertThat(printed(RulesAndPlanning::main))
        .contains("0.8: on(a, t), table(t), inhand(b)", "[grab(b), puton(t), grab(a), puton(b)]");
  }

  @Test
  void movementPrimitive() {
    assertThat(printed(MovementPrimitive::main)).contains("by 0.10", "x = 0.40, z = 0.05");
  }

  @Test
  void skillMemories() {
    assertThat(printed(SkillMemories::main))
        .contains("1.0 m: DONE", "0.1 m: FAILED, unexpected force");
  }

  @Test
  void changepoints() {
    assertThat(printed(Changepoints::main)).contains("online: [100, 200]", "at once: [100, 200]");
  }

  @Test
  void clustersAndGraphs() {
    assertThat(printed(ClustersAndGraphs::main))
        .contains(
            "[0, 1, 0, 0, 1, 2, 2, 1, 2]", "skill 3 ends 0.00 m high, and follows skill 1 by 0.50");
  }

  @Test
  void warpingAndSolutions() {
    assertThat(printed(WarpingAndSolutions::main))
        .contains("distance: 0.0", "about 1.2", "solutions: 2", "10 N: usual", "30 N: force");
  }

  @Test
  void simulating() {
    assertThat(printed(Simulating::main)).contains("0.030 m high", "sensed at 0.03");
  }

  @Test
  void pressing() {
    assertThat(printed(Pressing::main)).contains("0.34 m high: pressed", "0.00 m high: unexpected");
  }

  @Test
  void demonstrating() {
    assertThat(printed(Demonstrating::main)).contains("ends 0.00 m");
  }

  @Test
  void tracking() {
    assertThat(printed(Tracking::main)).contains("x = 0.50", "0.49 m high").doesNotContain("NaN");
  }

  private static String printed(Consumer<String[]> main) {
    PrintStream usual = System.out;
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
    try {
      main.accept(new String[0]);
    } finally {
      System.setOut(usual);
    }
    return output.toString(StandardCharsets.UTF_8);
  }
}

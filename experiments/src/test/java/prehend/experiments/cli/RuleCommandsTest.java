package prehend.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.io.OutputFiles;
import prehend.experiments.testing.Invocation;

class RuleCommandsTest {
  private static final String LAMP =
      """
      prehend-transitions 1
      predicate lit(X)
      action toggle(X)
      objects a, b
      state nothing
      """
          + "do toggle(a) -> lit(a)\ndo toggle(a) -> not lit(a)\n".repeat(10);

  @TempDir Path folder;
  private Path seen = Path.of("");

  @BeforeEach
  void writeTransitions() {
    seen = folder.resolve("lamp.transitions");
    OutputFiles.write(seen, LAMP);
  }

  @Test
  void learnsExportsAndPlans() {
    Path rules = folder.resolve("lamp.rules");
    Path pddl = folder.resolve("lamp.pddl");
    // The second time, the folder also holds the rules.
    for (int time = 0; time < 2; time++) {
      JsonNode learned = Invocation.of("learn rules", folder, "--json --out", rules).json();
      assertThat(learned.path("rules").asInt()).isEqualTo(2);
      assertThat(learned.path("explained").asDouble()).isEqualTo(1);
    }
    Invocation.of("export", rules, "--start", seen, "--goal lit(a),lit(b) --out", pddl);
    for (String planner : List.of("prada", "uct", "sst")) {
      JsonNode result =
          Invocation.of("plan", pddl, pddl, "--json --episodes 3 --planner", planner).json();
      assertThat(result.path("goals").asInt()).as(planner).isEqualTo(3);
      assertThat(result.path("decisionMillis").isNumber()).isTrue();
    }
  }

  @Test
  void badInputLosesNothing() {
    assertThat(Invocation.of("learn rules", seen, "--out", seen).status()).isEqualTo(2);
    assertThat(seen).hasContent(LAMP);
    assertThat(Invocation.of("plan", seen, seen).status()).isEqualTo(2);
    assertThat(Invocation.of("plan", seen, seen, "--planner utc").err())
        .contains("unknown planner");
  }

  @Test
  @Timeout(60) // Collecting these first would take several times as long.
  void anOutputThatCannotBeWrittenIsRefusedBeforeTheWork() {
    for (String command : List.of("collect blocks --transitions 100000", "teach sorting")) {
      Invocation refused = Invocation.of(command, "--out", seen.resolve("below"));
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.err()).contains(seen + " is a file, not a folder");
    }
  }
}

package prehend.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.io.InputException;
import prehend.core.skill.Event;
import prehend.core.skill.Journal;
import prehend.experiments.cli.Main;
import prehend.experiments.internal.trial.Task;
import prehend.experiments.internal.trial.Trial;
import prehend.experiments.internal.trial.TrialResult;
import prehend.worlds.Worlds;
import prehend.worlds.internal.blocks.program.Symbols;

/** Whole trials of the blocks worlds. */
class BlocksTest {
  private final List<String> sights = new ArrayList<>();

  @Test
  void clearsThePapersTableInThreeMovesAndDoesSoAgainBitForBit() {
    TrialResult first = run("blocks", Map.of(), Optional.empty());
    assertSucceeded(first);
    assertThat(first.metrics())
        .containsEntry("moves", 3.0)
        .containsKeys("reachMillis", "placeMillis", "planMillis");
    assertThat(first.metrics().get("peakForce")).isBetween(1.0, 30.0);
    assertThat(first.events()).filteredOn(event -> event.type() == Event.Type.ACTION).hasSize(6);

    TrialResult again = run("blocks", Map.of(), Optional.empty());
    assertThat(again.events()).isEqualTo(first.events());
    assertThat(again.metrics().get("peakForce")).isEqualTo(first.metrics().get("peakForce"));
  }

  @Test
  void replansAfterAnOutsideHandHasMovedABlock() {
    run("blocks", Map.of(), Optional.empty());
    List<String> undisturbed = List.copyOf(sights);
    sights.clear();
    assertSucceeded(run("blocks", Map.of("perturb", "shuffle"), Optional.empty()));
    assertThat(sights.get(0)).isEqualTo(undisturbed.get(0));
    assertThat(sights).isNotEqualTo(undisturbed);
  }

  @Test
  void standsUpWhatWasKnockedOver() {
    TrialResult result = run("blocks", Map.of("perturb", "topple"), Optional.empty());
    assertSucceeded(result);
    assertThat(result.events()).anyMatch(event -> "stand up".equals(event.details().get("action")));
  }

  @Test
  void aGripMonitorLearnedAfreshNoticesADropAndThePlannerRecovers(@TempDir Path folder) {
    String grips = folder.resolve("grips").toString();
    String model = folder.resolve("grip.json").toString();
    PrintWriter unheard = new PrintWriter(new StringWriter());
    assertThat(
            Main.execute(
                unheard,
                unheard,
                "teach",
                "blocks",
                "--demos",
                "3",
                "--set",
                "perception=tracker",
                "--out",
                grips))
        .isZero();
    assertThat(
            Main.execute(
                unheard,
                unheard,
                "learn",
                "solutions",
                grips,
                "--set",
                "solutions=1",
                "--set",
                "threshold=100",
                "--out",
                model))
        .isZero();

    TrialResult result = run("blocks", Map.of("perturb", "drop", "grip", model), Optional.empty());
    assertSucceeded(result);
    assertThat(result.events())
        .filteredOn(event -> event.type() == Event.Type.ANOMALY)
        .singleElement()
        .matches(anomaly -> Math.abs(anomaly.time() - result.metrics().get("dropSeconds")) < 0.3);
  }

  @Test
  void buildsATower() {
    assertSucceeded(run("blocks-tower", Map.of("objects", "3"), Optional.empty()));
    assertThat(sights.get(sights.size() - 1)).matches("\\w+ on \\w+ on \\w+");
  }

  @Test
  void rulesThatCannotReachTheGoalEndTheTrialWithTheReason(@TempDir Path folder)
      throws IOException {
    Path none = folder.resolve("none.rules");
    Files.writeString(none, "prehend-rules 1\n" + Symbols.VOCABULARY.text());
    TrialResult result = run("blocks", Map.of(), Optional.of(none));
    assertThat(result.success()).isFalse();
    assertThat(result.completed()).isFalse();
    assertThat(result.reason()).startsWith("the rules offer no action that leads to the goal");
  }

  @Test
  void thePapersLayoutTakesNoOtherNumberOfObjects() {
    assertThatThrownBy(() -> run("blocks", Map.of("objects", "8"), Optional.empty()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--set layout=random");
  }

  private static void assertSucceeded(TrialResult result) {
    assertThat(result.success()).as(result.reason()).isTrue();
    assertThat(result.completed()).isTrue();
  }

  private TrialResult run(String world, Map<String, String> settings, Optional<Path> model) {
    Trial trial = new Trial(Task.of(Worlds.named(world), settings, model), 3);
    trial
        .journal()
        .addListener(
            new Journal.Listener() {
              @Override
              public void event(Event event) {}

              @Override
              public void told(double time, String verb, String text) {
                if (verb.equals("see")) {
                  sights.add(text);
                }
              }
            });
    return trial.simulate(Task.SIMULATED);
  }
}

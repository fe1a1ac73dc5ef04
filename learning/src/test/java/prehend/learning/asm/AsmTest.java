package prehend.learning.asm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.io.InputException;
import prehend.core.io.OutputFiles;
import prehend.core.settings.Settings;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Event;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;

class AsmTest {
  private static final Experience TAUGHT = Drawer.taught();
  private static final AsmModel MODEL = AsmLearner.learn(TAUGHT, Settings.DEFAULTS).model();

  private final Journal journal = new Journal();

  @TempDir Path folder = Path.of("");

  private Outcome run(AsmModel model, Drawer drawer, boolean monitored) {
    return new ControlLoop(drawer, journal, 10)
        .run(new AsmExecutive(model, drawer, Drawer.PERIOD, journal, monitored));
  }

  private List<Event> events(Event.Type type) {
    return journal.events().stream().filter(event -> event.type() == type).toList();
  }

  private Experience read() {
    return Experience.read(List.of(folder), Settings.DEFAULTS, warning -> {});
  }

  @Test
  void aStopAddsItsSuccessorToTheGraph() {
    assertThat(TAUGHT.graph().node("pull").successors()).containsExactly("rest", "lift");
    assertThat(TAUGHT.of("pull", Execution.Kind.STOPPED)).hasSize(7);
    assertThat(TAUGHT.of("lift", Execution.Kind.DEMO)).hasSize(1);
    assertThat(TAUGHT.of("lift", Execution.Kind.DONE)).hasSize(6);
  }

  @Test
  void goesOnWhileAllIsUsualWhateverAConstantFeatureReads() {
    Drawer drawer = new Drawer(100, 1);
    drawer.constant = 1e6;
    assertThat(run(MODEL, drawer, true).isDone()).isTrue();
    assertThat(events(Event.Type.SKILL)).extracting(Event::text).containsExactly("pull", "rest");
  }

  @Test
  void switchesInMidSkill() {
    assertThat(run(MODEL, new Drawer(100, 0.1), true).isDone()).isTrue();
    Map<String, Object> details = events(Event.Type.SWITCH).get(0).details();
    assertThat(details).containsEntry("from", "pull").containsEntry("to", "lift");
    assertThat((double) details.get("progress")).isBetween(0.5, 0.62);
    assertThat(events(Event.Type.ANOMALY).get(0).details()).containsEntry("modality", "force");
  }

  @Test
  void unmonitoredSkillsRunInTheTaughtOrder() {
    run(MODEL, new Drawer(100, 0.1), false);
    assertThat(events(Event.Type.SKILL)).extracting(Event::text).containsExactly("pull", "rest");
  }

  @Test
  void onlyTheGlobalThresholdHaltsAFailureThatWasNeverShown() {
    AsmModel trusting =
        AsmLearner.learn(TAUGHT, Settings.of(AsmLearner.SETTINGS, Map.of("global", "0"))).model();
    for (AsmModel model : List.of(MODEL, trusting)) {
      Drawer drawer = new Drawer(100, 1);
      drawer.bumpAt = 3;
      assertThat(run(model, drawer, true).isDone()).isEqualTo(model == trusting);
    }
    assertThat(events(Event.Type.HALT))
        .extracting(Event::text)
        .containsExactly("unexpected force during rest, and no successor fits");
  }

  @Test
  void haltsWithTheReasonWhenTheSensesFail() {
    Drawer drawer = new Drawer(100, 1);
    drawer.blindAt = 1;
    assertThat(run(MODEL, drawer, true)).isEqualTo(Outcome.failed("blind"));
    assertThat(journal.time()).isLessThan(1.05);
  }

  @Test
  void filesKeepWhatWasTaughtAndLearned() {
    TAUGHT.write(folder);
    assertThat(read().graph()).isEqualTo(TAUGHT.graph());
    Path file = folder.resolve("model.json");
    AsmLearner.learn(read(), Settings.DEFAULTS).model().write(file);
    assertThat(file).hasContent(AsmFile.FORMAT.text(AsmFile.content(MODEL)));
    assertThat(file).hasContent(AsmFile.FORMAT.text(AsmFile.content(AsmModel.read(file))));
  }

  @Test
  void aGraphWithAnUnknownSkillIsRefusedAtItsLine() {
    TAUGHT.write(folder);
    Path graph = folder.resolve("graph.yaml");
    OutputFiles.write(
        graph, "start: pull\nskills:\n  - name: pull\n    next: rset\n  - name: rest\n");
    assertThatThrownBy(this::read)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("graph.yaml:4", "\"rset\" is unknown", "\"rest\"");
    OutputFiles.write(graph, "start: pull\nskills:\n  - name: pull\n  - name: wave\n");
    assertThatThrownBy(this::read)
        .hasMessageContainingAll("graph.yaml:4", "\"wave\" has no recordings");
  }

  @Test
  void tooFewTrialsAreRefused() {
    List<Execution> fewer = TAUGHT.executions().stream().filter(e -> e.run() <= 12).toList();
    assertThatThrownBy(
            () -> AsmLearner.learn(new Experience(TAUGHT.graph(), fewer), Settings.DEFAULTS))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("\"lift\" has too few successful trials: 4", "at least 5");
  }

  @Test
  void aGraphReadsBackWhateverItsSkillsAreCalled() {
    for (String name : List.of("null", "true", "no", "on", "y", "nan", "e1", "a-")) {
      SkillGraph graph =
          new SkillGraph(
              name, List.of(new SkillGraph.Node(name, Optional.of(name), List.of(name), false)));
      graph.write(folder.resolve("graph.yaml"));
      assertThat(SkillGraph.read(folder.resolve("graph.yaml"), List.of(name))).isEqualTo(graph);
    }
  }
}

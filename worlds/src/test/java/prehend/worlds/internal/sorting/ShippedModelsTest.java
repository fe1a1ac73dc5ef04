package prehend.worlds.internal.sorting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.core.skill.Event;

class ShippedModelsTest {
  @ParameterizedTest
  @CsvSource({"lwr, 0", "lwr, 1", "ur5e, 0", "ur5e, 3"})
  void sortsBothCartonsAndSwitchesForOneByItsWeight(String robot, int delay) {
    List<Run> runs =
        List.of("full", "empty").stream()
            .map(
                carton ->
                    Run.of(
                        new SortingWorld(),
                        Optional.empty(),
                        robot,
                        Map.of("carton", carton),
                        3,
                        delay))
            .toList();

    assertThat(runs).allMatch(Run::succeeded);
    assertThat(runs).flatMap(Run::anomalies).containsExactly("force");
  }

  @Test
  void withoutTheMonitorOneCartonEndsInTheWrongBox() {
    List<Run> runs =
        List.of("full", "empty").stream()
            .map(carton -> Map.of("carton", carton, "monitor", "false"))
            .map(settings -> Run.of(new SortingWorld(), "lwr", settings, 4))
            .toList();

    assertThat(runs).allMatch(run -> run.outcome().isDone());
    assertThat(runs)
        .filteredOn(run -> !run.verdict().success())
        .singleElement()
        .satisfies(run -> assertThat(run.verdict().reason()).endsWith("wrong box"));
  }

  @Test
  void thePegGoesInWithoutAnAlarmAndTheSameWayEachTime() {
    Run run = Run.of(new PegMonitorWorld(), "lwr", Map.of(), 5);

    assertThat(run.succeeded()).isTrue();
    assertThat(run.anomalies()).isEmpty();
    assertThat(Run.of(new PegMonitorWorld(), "lwr", Map.of(), 5)).isEqualTo(run);
  }

  @Test
  void anObstacleStopsThePegBeforeTheForceHasBuiltUp() {
    Run watched = Run.of(new PegMonitorWorld(), "lwr", Map.of("obstacle", "true"), 6);
    Run blind =
        Run.of(new PegMonitorWorld(), "lwr", Map.of("obstacle", "true", "monitor", "false"), 6);

    assertThat(watched.outcome().isDone()).isFalse();
    assertThat(watched.anomalies()).containsExactly("force");
    assertThat(blind.verdict().success()).isFalse();
    assertThat(watched.peakForce()).isLessThan(0.6 * blind.peakForce());
  }

  @Test
  void theProfileIsReachedAfterTwoSwitchesAsInFigure12() {
    Run run = Run.of(new ConveyorWorld(), "lwr", Map.of(), 7);

    assertThat(run.succeeded()).isTrue();
    StringBuilder switches = new StringBuilder();
    for (Event event : run.events()) {
      if (event.text().startsWith("wait for item")) {
        switches.append(' ');
      } else if (event.type() == Event.Type.SWITCH) {
        switches.append('s');
      }
    }
    assertThat(switches.substring(1).split(" ", -1)).containsExactlyInAnyOrder("", "s", "ss");
    assertThat(run.anomalies()).filteredOn("force"::equals).hasSize(1);
  }
}

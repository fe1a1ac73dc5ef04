package prehend.tests.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.tests.Outside;

/** The rosbridge emulator with an independent client, and with a shipped program. */
class RosRehearsalTest {
  @TempDir Path folder;

  @Test
  void roslibMovesTheArmAndWorksTheGripper() throws Exception {
    try (Rehearsal rehearsal = new Rehearsal(folder, "ros sorting --inject split=true")) {
      JsonNode seen =
          new ObjectMapper()
              .readTree(Outside.node("roslib", "drive-ros.mjs", rehearsal.robotFile()));

      assertThat(seen.get("stamp")).hasToString("[\"sec\",\"nanosec\"]");
      assertThat(seen.get("turned").asDouble()).isCloseTo(0.05, within(0.002));
      assertThat(seen.get("shuffled").asInt()).isEqualTo(8);
      assertThat(seen.at("/wrench/force/z").asDouble()).as("the gripper's weight").isGreaterThan(5);
      assertThat(seen.at("/closed/position").asDouble()).isCloseTo(0.02, within(0.001));
      assertThat(seen.at("/opened/reached_goal").asBoolean()).isTrue();
      assertThat(seen.get("absent").asText()).contains("does not exist");
    }
  }

  @Test
  void aProtectiveStopEndsARunWithItsLogWhole() throws Exception {
    try (Rehearsal rehearsal = new Rehearsal(folder, "ros sorting --inject stop=1")) {
      JsonNode run = rehearsal.start("run sorting --robot robot.yaml --yes --out run").answer(3);

      assertThat(run.get("reason").asText()).contains("rosbridge at 127.0.0.1", "protective stop");
      assertThat(rehearsal.verdict().at("/metrics/stopMillis").asDouble(1e9)).isLessThan(100);
      assertThat(rehearsal.start("replay run").answer().toString()).contains("\"cutOff\":false");
    }
  }
}

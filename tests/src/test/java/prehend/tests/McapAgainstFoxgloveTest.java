package prehend.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;
import prehend.core.internal.log.LoggedRobot;
import prehend.core.internal.log.Scenery;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.sensor.ImageSensor;
import prehend.core.sensor.PoseTracker;
import prehend.core.skill.Bands;
import prehend.core.skill.Event;
import prehend.core.skill.Journal;
import prehend.core.skill.Outline;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;

/** A run log, read by Foxglove's own libraries and checked against its schemas. */
class McapAgainstFoxgloveTest {
  @Test
  void everyIndexChecksumAndMessageIsRight(@TempDir Path folder) throws IOException {
    Camera camera = new Camera("eye", 2, 1, 0);
    Scene scene =
        Scene.builder(BuiltInRobots.ur5eRobotiq())
            .add(SceneObject.fixture("ball", new Shape.Sphere(0.1), Pose.at(2, 0, 0)))
            .sensor(new PoseTracker("tracker", List.of("ball"), 30))
            .sensor(camera, (simulation, random) -> values -> Arrays.setAll(values, i -> 10 * i))
            .build();
    Path file = folder.resolve("run.mcap");
    Scenery links = Scenery.of(scene.robot().model());
    LoggedRobot robot =
        new LoggedRobot(
            new Simulation(scene, 1), links, file, "test", Map.of("model", new byte[9]));
    Command command = new Command(scene.robot().model().dofCount());
    command.set(1, CommandMode.POSITION, -0.01);
    command.trigger(camera);
    for (int step = 0; step < 120; step++) {
      robot.step(command);
    }
    tellEverything(robot.listener());
    double[] positions = robot.observe().positions();
    robot.finish("{\"completed\":true}");

    JsonNode found = new ObjectMapper().readTree(Outside.node("@mcap/core", "read-mcap.cjs", file));
    JsonNode topics = found.get("topics");
    assertThat(found.get("metadata")).hasToString("[\"prehend-run\"]");
    assertThat(found.get("attachments")).hasToString("[\"model\"]");
    assertThat(topics.at("/~1command/count").asInt()).isEqualTo(120);
    assertThat(topics.at("/~1command/last/values/1").asDouble()).isEqualTo(-0.01);
    assertThat(topics.at("/~1observation/last/positions/1").asDouble()).isEqualTo(positions[1]);
    assertThat(topics.at("/~1sensors~1eye/last/octets")).hasToString("[0,10,20,30,40,50]");
    assertThat(topics.at("/~1images~1eye/last/data").asText()).isEqualTo("AAoUHigy");
    assertThat(topics.at("/~1poses~1tracker/last/poses/0/position/x").asDouble())
        .isCloseTo(2, within(0.02));
    assertThat(topics.at("/~1tf/schema").asText()).isEqualTo("foxglove.FrameTransforms");
    assertThat(topics.at("/~1scene/last/entities")).hasSameSizeAs(links.props());
    assertThat(topics.at("/~1narration/last/message").asText()).isEqualTo("a \"ball\"");
    assertThat(topics.at("/~1events/last/details/force").asInt()).isEqualTo(2);
    assertThat(topics.at("/~1plan/last/poses/1/position/y").asDouble()).isEqualTo(1);
    assertThat(topics.at("/~1perceived/last/transforms/0/child_frame_id").asText())
        .isEqualTo("perceived/ball");
    assertThat(topics.at("/~1monitor/last/value").asDouble()).isEqualTo(0.5);
    assertThat(topics.at("/~1bands/last/means/0").asDouble()).isEqualTo(-2);
    assertThat(topics.at("/~1model/last/parts/0/name").asText()).isEqualTo("rule 1");
    assertThat(topics.at("/~1signals/last/channels/0").asText()).isEqualTo("fz");
  }

  private static void tellEverything(Journal.Listener log) {
    log.told(1, "see", "a \"ball\"");
    log.event(new Event(1, Event.Type.ACTION, "kick", Map.of("force", 2)));
    log.watched(1, 0.5, 2);
    log.expected(
        1, new Bands(List.of("fz"), new double[] {-3}, new double[] {-2}, new double[] {1}));
    List<Outline.Part> parts = List.of(new Outline.Part("rule 1", List.of("kick")));
    log.outlined(1, new Outline("Rules", parts, List.of(), Map.of()));
    log.sensed(1, List.of("fz"), new double[] {-3});
    log.planned(1, List.of(Vec3.ZERO, Vec3.UNIT_Y));
    log.perceived(1, "ball", Pose.at(2, 0, 0.01));
  }

  record Camera(String name, int imageWidth, int imageHeight, double rate) implements ImageSensor {
    @Override
    public int size() {
      return 3 * imageWidth * imageHeight;
    }

    @Override
    public byte[] rgb(double[] values) {
      byte[] rgb = new byte[values.length];
      for (int i = 0; i < rgb.length; i++) {
        rgb[i] = (byte) values[i];
      }
      return rgb;
    }
  }
}

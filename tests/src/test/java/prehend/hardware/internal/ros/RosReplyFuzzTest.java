package prehend.hardware.internal.ros;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.robot.Observation;
import prehend.core.robot.Sensor;
import prehend.core.sensor.Camera;
import prehend.core.sensor.DepthCamera;
import prehend.core.sensor.DigitalInput;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.core.sensor.JointTorqueSensor;
import prehend.core.sensor.Microphones;
import prehend.core.sensor.PoseTracker;
import prehend.core.sensor.StereoCalibration;
import prehend.core.sensor.StereoCamera;
import prehend.hardware.Pulse;
import prehend.hardware.internal.Garbled;
import prehend.tests.formats.Mutator;
import prehend.tests.formats.Replies;

class RosReplyFuzzTest {
  private static final Camera CAMERA = Camera.aimed(Vec3.ZERO, Vec3.UNIT_X, 4, 2, 1);
  private static final Form.Calibration CALIBRATION =
      new Form.Calibration(10, "world", new Pose(Vec3.UNIT_Z, Rotation.about(Vec3.UNIT_X, 1)));

  static Stream<Sensor> sensors() {
    return Stream.of(
        new ForceTorqueSensor("wrench", "hand", 100),
        new PoseTracker("poses", List.of("cup"), 0.001),
        new DepthCamera("depth", CAMERA, 30),
        new StereoCamera("stereo", StereoCalibration.of(CAMERA, CAMERA)),
        new Microphones("sound", List.of(Vec3.ZERO, Vec3.UNIT_X), 2, 30),
        new DigitalInput("input", 50),
        new JointTorqueSensor("array", List.of("a", "b"), 25));
  }

  /** A reading marks what is unknown with NaN: a whole pose, or single values of an array. */
  @ParameterizedTest
  @MethodSource
  void sensors(Sensor sensor) throws InterruptedException {
    double[] ones = new double[sensor.size()];
    Arrays.fill(ones, 1);
    Replies.fuzz(
        sensor.name(),
        mutator -> {
          for (Form form : Form.of(sensor, CALIBRATION)) {
            JsonNode message = form.encode(ones, Dialect.ROS2.header(1, 1, "world"));
            form.decode(
                damaged(message.toString(), mutator),
                values -> {
                  assertThat(Arrays.stream(values)).noneMatch(value -> value.isInfinite());
                  if (!(form instanceof ArrayForm) && !Double.isNaN(values[0])) {
                    Replies.requireFinite((Object) values);
                  }
                });
          }
        });
  }

  @Test
  void jointStates() throws InterruptedException {
    String message =
        "{'header':{'stamp':{'sec':%s,'nanosec':5}},'name':['a'],'position':[0.5],'velocity':[%s],'effort':[2]}"
            .replace('\'', '"');
    Observation seen = new Observation(BuiltInRobots.lwrRobotiq());
    Replies.fuzz(
        "joint states",
        mutator -> {
          // These bridges are never opened.
          Bridges bridges = Bridges.to("127.0.0.1", 1, Dialect.ROS2, new Pulse("ros", 1), 1e6);
          JointStates states = new JointStates("/joint_states", bridges, 0.01);
          states.expect(new RosJoint(0, "a", mutator.pick(List.of(0.05, 20.0)), 0), 100);
          states.take(damaged(message.formatted(1, 1), mutator));
          states.take(damaged(message.formatted(2, mutator.pick(List.of("", "1"))), mutator));
          states.read(seen);
          Replies.requireFinite(seen.positions(), seen.velocities(), seen.torques());
        });
  }

  private static JsonNode damaged(String message, Mutator mutator) throws Garbled {
    return Json.parse("{\"op\":\"publish\",\"msg\":" + mutator.mutate(message) + "}")
        .orElseThrow(() -> new Garbled("no JSON"))
        .path("msg");
  }
}

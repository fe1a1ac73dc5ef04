package prehend.hardware.internal.ros;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.robot.Observation;
import prehend.hardware.Pulse;

class JointStatesTest {
  private final Pulse pulse = new Pulse("rosbridge", 0.01);
  private final JointStates states =
      new JointStates("/joint_states", Bridges.to("127.0.0.1", 1, Dialect.ROS2, pulse, 2), 0.01);
  private final Observation seen = new Observation(BuiltInRobots.lwrRobotiq());

  @Test
  void jointsAreFoundByNameAndMissingSpeedsAreDifferences() {
    states.expect(new RosJoint(0, "a", 1, 0), 100);
    states.expect(new RosJoint(7, "knuckle", 20, 0.1), 100);
    take(0, "'name':['other','knuckle','a'],'position':[9,0.5,1.0],'velocity':[],'effort':[]");
    take(10, "'name':['a'],'position':[1.02],'velocity':[null],'effort':[3]");
    take(10, "'name':['a'],'position':[7]");
    take(20, "'name':['a'],'position':[null]");
    states.read(seen);

    assertThat(seen.positions()[0]).isEqualTo(1.02);
    assertThat(seen.velocities()[0]).isCloseTo(2, within(1e-9));
    assertThat(seen.torques()[0]).isEqualTo(3);
    assertThat(seen.positions()[7]).isCloseTo(0.02, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8, 10})
  void fasterStatesDoNotSpeedTheLoopUp(int millis) {
    int beats = 0;
    for (int time = 0; time < 1000; time += millis) {
      beats += states.isDue(1_000_000L * time, time == 0) ? 1 : 0;
    }

    assertThat(beats).isBetween(100, 101);
  }

  @Test
  void statesThatAreTooSlowAreRefused() {
    states.expect(new RosJoint(0, "a", 1, 0), 100);
    IntStream.range(0, 10).forEach(i -> take(20 * i, "'name':['a'],'position':[0]"));

    assertThatThrownBy(states::awaitFirst).hasMessageContaining("comes at 50 Hz");
  }

  private void take(int millis, String members) {
    String op =
        "{'op':'publish','header':{'stamp':{'sec':5,'nanosec':"
            + 1_000_000 * millis
            + "}},"
            + members
            + "}";
    states.take(Json.parse(op.replace('\'', '"')).orElseThrow());
  }
}

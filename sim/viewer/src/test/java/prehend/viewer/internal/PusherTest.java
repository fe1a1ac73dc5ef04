package prehend.viewer.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.core.geometry.Vec3;
import prehend.sim.Body;
import prehend.sim.Simulation;

class PusherTest {
  @ParameterizedTest
  @CsvSource({"0.01", "0.3", "3"})
  void anObjectOfAnyMassFollowsTheMouseAndStaysWhereItIsLeft(double mass) {
    Simulation simulation = Runs.boxOnATable(mass);
    Body box = simulation.object("box");
    Hand hand = new Hand();
    List<String> grabbed = new ArrayList<>();
    simulation.onStep(new Pusher(List.of(box), hand, body -> grabbed.add(body.name()))::push);

    hand.grab(0, box.pose(), new Vec3(0.65, 0.05, 0.05));
    hand.move(new Vec3(0, 0.3, 0));
    simulation.advance(1.5);
    hand.letGo();
    simulation.advance(0.3);

    assertThat(box.pose().position().distanceTo(new Vec3(0.6, 0.3, 0.025))).isLessThan(0.04);
    assertThat(box.velocity().norm()).isLessThan(0.001);
    assertThat(grabbed).containsExactly("box");
  }

  @Test
  void anArmFeelsNoMoreThanAHandCanExert() {
    Simulation simulation = Runs.boxOnATable(1);
    Body link = simulation.link("arm_4");
    Vec3 point = link.pose().position();
    Hand hand = new Hand();
    simulation.onStep(new Pusher(List.of(link), hand, body -> {})::push);

    hand.grab(0, link.pose(), point);
    hand.move(new Vec3(100, 0, 0));
    simulation.advance(0.3);

    double lever = point.distanceTo(simulation.link("arm_2").pose().position());
    assertThat(Math.abs(simulation.jointTorques()[1]))
        .isCloseTo(Pusher.MOST_FORCE * lever, within(1.0));
  }
}

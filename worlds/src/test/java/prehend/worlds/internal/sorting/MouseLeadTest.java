package prehend.worlds.internal.sorting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.robot.Command;
import prehend.core.settings.Settings;
import prehend.core.skill.Skill;
import prehend.sim.Simulation;
import prehend.sim.internal.view.Guide;
import prehend.worlds.Stage;
import prehend.worlds.Verdict;
import prehend.worlds.internal.MouseLead;

/** A whole demonstration by the jumps that a mouse makes. */
class MouseLeadTest {
  @ParameterizedTest
  @CsvSource({"lwr", "ur5e"})
  void aFullCartonCanBeSortedWithTheMouse(String robot) {
    Desk desk = new Desk(robot);
    Vec3 carton = desk.simulation.object("carton").pose().position();

    desk.dragTo(carton.withZ(0.28));
    desk.dragTo(carton.withZ(0.145));
    desk.pedal();
    desk.dragTo(carton.withZ(0.27));
    desk.dragTo(new Vec3(0.48, 0.23, 0.27));
    desk.dragTo(new Vec3(0.48, 0.23, 0.153));
    desk.pedal();
    desk.dragTo(new Vec3(0.48, 0.23, 0.27));

    assertThat(desk.tool().position().distanceTo(new Vec3(0.48, 0.23, 0.27))).isLessThan(0.003);
    Verdict verdict = desk.stage.referee().judge();
    assertThat(verdict.success()).as(verdict.reason()).isTrue();
  }

  @Test
  void aDragIntoTheTableIsForgottenAndTheToolTurnsOnDemand() {
    Desk desk = new Desk("lwr");
    Rotation before = desk.tool().orientation();

    desk.dragTo(new Vec3(0.52, -0.16, 0.28));
    desk.nudge(new Vec3(0, 0, -1), 0, 3);
    desk.nudge(new Vec3(0, 0, 0.1), 0.5, 2);

    assertThat(desk.tool().position().z()).isCloseTo(0.12, within(0.015));
    assertThat(desk.tool().orientation().times(before.inverse()).toVector().z())
        .isCloseTo(0.5, within(0.03));
  }

  private static final class Desk implements Guide {
    final Stage stage;
    final Simulation simulation;
    private final MouseLead lead;
    private final Command command;
    private Nudge next = new Nudge(Vec3.ZERO, 0, false);
    private boolean closed;

    Desk(String robot) {
      SortingWorld world = new SortingWorld();
      stage = world.stage(robot, Settings.of(world.settings(), Map.of("carton", "full")), 1);
      simulation = (Simulation) stage.robot();
      Skill yielding =
          new SortingWorld().guidance(simulation.description(), () -> closed).yielding();
      lead = new MouseLead(simulation, yielding, this);
      command = new Command(simulation.description().model().dofCount());
      lead.start(simulation.observe());
    }

    Pose tool() {
      return simulation.link("tool").pose();
    }

    void dragTo(Vec3 position) {
      nudge(position.minus(tool().position()), 0, 2);
    }

    void pedal() {
      closed = !closed;
      nudge(Vec3.ZERO, 0, 1);
    }

    void nudge(Vec3 shift, double turn, double seconds) {
      next = new Nudge(shift, turn, false);
      for (double end = simulation.time() + seconds;
          simulation.time() < end;
          simulation.step(command)) {
        lead.step(simulation.observe(), command);
      }
    }

    @Override
    public Nudge takeNudge() {
      Nudge taken = next;
      next = new Nudge(Vec3.ZERO, 0, false);
      return taken;
    }

    @Override
    public String nextKey() {
      return "q";
    }
  }
}

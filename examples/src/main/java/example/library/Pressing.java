package example.library;

import java.util.ArrayList;
import java.util.List;
import prehend.control.impedance.CartesianTarget;
import prehend.control.impedance.Compliance;
import prehend.control.impedance.ToolState;
import prehend.control.impedance.WristWrench;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.recording.Recorder;
import prehend.core.recording.Recording;
import prehend.core.recording.Signals;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;
import prehend.learning.solutions.SolutionLearner;
import prehend.learning.solutions.SolutionPool;
import prehend.sim.Simulation;

/** Presses on a table under impedance control, records that, and notices when the table is gone. */
public final class Pressing implements Skill {
  private final Compliance arm;
  private final CartesianTarget target;
  private double end;

  private Pressing(RobotDescription robot, Pose worldFromTool) {
    WristWrench wrist = new WristWrench(robot, "wrist", "tool");
    arm = Compliance.of(robot, "arm", "tool", wrist);
    target = new CartesianTarget();
    target.setPose(worldFromTool);
    target.stiffness()[2] = 0;
    target.wrench()[2] = -10;
  }

  @Override
  public String name() {
    return "press";
  }

  @Override
  public void start(Observation observation) {
    end = observation.time() + 1.5;
    arm.start(observation);
  }

  @Override
  public Outcome step(Observation observation, Command command) {
    arm.step(observation, target, command);
    return observation.hasReached(end) ? Outcome.done("pressed") : Outcome.RUNNING;
  }

  public static void main(String[] args) {
    RobotDescription robot = BuiltInRobots.lwrRobotiq();
    ForceTorqueSensor sensor = robot.sensor("wrist", ForceTorqueSensor.class);
    ToolState tool = new ToolState(robot, "arm", "tool");
    Signals touch =
        Signals.of(
            List.of("z", "fz"),
            (observation, values) -> {
              tool.update(observation);
              values[0] = tool.pose()[2];
              values[1] = sensor.wrench(observation).force().z();
            });

    List<Recording> goodRuns = new ArrayList<>();
    for (int seed = 0; seed < 5; seed++) {
      Simulation simulation = Bench.withTableAt(0.34, seed);
      Skill press = new Pressing(robot, simulation.link("tool").pose());
      ControlLoop loop = new ControlLoop(simulation, new Journal(), 10);
      Recorder recorder = new Recorder("press " + seed, touch, 0.01);
      loop.run(press, List.of(recorder));
      goodRuns.add(recorder.recording());
    }

    SolutionPool pool = SolutionLearner.learn(goodRuns);
    for (double table : new double[] {0.34, 0}) {
      Simulation simulation = Bench.withTableAt(table, 100);
      Skill press = new Pressing(robot, simulation.link("tool").pose());
      Skill watched = press.watchedBy(pool.monitor(pool.nominal(), touch));
      Outcome outcome = new ControlLoop(simulation, new Journal(), 10).run(watched, List.of());
      Print.line("a table %.2f m high: %s", table, outcome.reason());
    }
  }
}

package prehend.worlds.teaching;

import java.util.List;
import prehend.control.impedance.WristWrench;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Journal;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;

/** A simulated arm with a tared wrist, whose commands may arrive a cycle late. */
final class ArmRig {
  /** Sets a cycle's command. */
  interface Law {
    void step(Observation observation, Command command);
  }

  final RobotDescription robot;
  final Simulation simulation;
  final WristWrench wrist;
  boolean late;
  private final Command command;
  private final Command sent;

  ArmRig(String name, SceneObject... objects) {
    boolean lwr = name.equals("lwr");
    robot = lwr ? BuiltInRobots.lwrRobotiq() : BuiltInRobots.ur5eRobotiq();
    double[] posture =
        lwr
            ? new double[] {0, -0.4, 0, 1.5, 0, -1.2, 0, 0}
            : new double[] {2.9, -1.5, 1.6, -1.7, -1.57, 0, 0};
    Scene.Builder scene = Scene.builder(robot).posture(posture);
    List.of(objects).forEach(scene::add);
    simulation = new Simulation(scene.build(), 1);
    wrist = new WristWrench(robot, "wrist", "tool");
    new ControlLoop(simulation, new Journal(), 10).run(wrist.tare(), List.of());
    command = new Command(posture.length);
    sent = new Command(posture.length);
  }

  Pose tool() {
    return simulation.link("tool").pose();
  }

  void run(double seconds, Law law) {
    for (long left = Math.round(seconds / robot.period()); left > 0; left--) {
      for (int dof = 0; dof < command.dofCount(); dof++) {
        CommandMode mode = command.mode(dof);
        sent.set(dof, mode, command.value(dof));
      }
      law.step(simulation.observe(), command);
      simulation.step(late ? sent : command);
    }
  }
}

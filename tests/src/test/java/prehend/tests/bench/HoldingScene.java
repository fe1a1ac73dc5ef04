package prehend.tests.bench;

import java.util.ArrayList;
import java.util.List;
import prehend.control.grasp.Item;
import prehend.control.grasp.Manipulator;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Journal;
import prehend.core.skill.Skill;
import prehend.sim.Drive;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;

/** The Schunk arm has picked a box up, and swings it to and fro beside stacks of four. */
final class HoldingScene {
  static final RobotDescription ROBOT = BuiltInRobots.lwaSdh();
  static final int STEPS_PER_SECOND = (int) Math.round(1 / ROBOT.period());

  private static final Shape BLOCK = new Shape.Box(0.06, 0.06, 0.07);

  /** Half the swing of the first and the last joint [rad], which keeps to their speed limits. */
  private static final double SWING = 0.05;

  final Simulation simulation;

  private final Command command = new Command(ROBOT.model().dofCount());
  private final double[] lifted;
  private int steps;

  HoldingScene(int stacks) {
    Item table = new Item("table", new Shape.Box(0.8, 1.4, 0.04), Pose.at(0.6, 0, -0.02));
    Item held = new Item("held", BLOCK, Pose.at(0.45, 0.15, 0.035));
    Scene.Builder scene =
        Scene.builder(ROBOT)
            .posture(Manipulator.readyPosture(ROBOT))
            .drive("hand", Drive.SDH)
            .add(SceneObject.fixture(table.name(), table.shape(), table.worldFromItem()))
            .add(SceneObject.free(held.name(), BLOCK, 0.15, held.worldFromItem()));
    List<Item> obstacles = new ArrayList<>(List.of(table));
    for (int block = 0; block < 4 * stacks; block++) {
      int stack = block / 4;
      int level = block % 4;
      Pose pose =
          Pose.at(
              0.45 + 0.1 * (stack % 5) + 0.002 * level,
              -0.15 - 0.1 * (stack / 5) - 0.001 * level,
              0.035 + 0.07 * level);
      scene.add(SceneObject.free("block" + block, BLOCK, 0.15, pose));
      obstacles.add(new Item("block" + block, BLOCK, pose));
    }
    simulation = new Simulation(scene.build(), 1);
    ControlLoop loop = new ControlLoop(simulation, new Journal(), 60);
    for (Skill skill : Manipulator.of(ROBOT, new Journal(), 1).grab(held, obstacles)) {
      loop.run(skill, List.of());
    }
    simulation.advance(0.5);
    lifted = simulation.jointPositions();
    requireHeld();
  }

  /** Where an arm joint should be after a number of steps. The swing repeats every second. */
  double target(int dof, int step) {
    boolean swings = dof == 0 || dof == ROBOT.group("arm").size() - 1;
    double phase = 2 * Math.PI * (step % STEPS_PER_SECOND) / STEPS_PER_SECOND;
    return lifted[dof] + (swings ? SWING * (1 - Math.cos(phase)) : 0);
  }

  void swing(int count) {
    List<Integer> arm = ROBOT.group("arm").dofs();
    for (int i = 0; i < count; i++) {
      steps++;
      for (int dof : arm) {
        command.set(dof, CommandMode.POSITION, target(dof, steps));
      }
      simulation.step(command);
    }
  }

  void requireHeld() {
    if (simulation.object("held").pose().position().z() < 0.08) {
      throw new Row.Disagreement("the hand does not hold the box");
    }
  }
}

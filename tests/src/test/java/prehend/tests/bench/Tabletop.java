package prehend.tests.bench;

import static prehend.tests.bench.HoldingScene.ROBOT;

import java.util.ArrayList;
import java.util.List;
import prehend.control.grasp.Item;
import prehend.control.grasp.Manipulator;
import prehend.control.grasp.PosedMotion;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.robot.Command;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;
import prehend.sim.Drive;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;

/** The Schunk arm at its ready posture, above five cans of the size that {@code blocks} has. */
final class Tabletop {
  static final int CANS = 5;

  static final Shape.Cylinder CAN = new Shape.Cylinder(0.035, 0.075);
  private static final double[][] PLACES = {
    {0.45, 0.28}, {0.58, 0.12}, {0.42, -0.02}, {0.56, -0.18}, {0.40, -0.32}
  };

  final List<Item> cans = new ArrayList<>();
  final List<Item> obstacles = new ArrayList<>();
  final Simulation simulation;

  /** More objects than five stand in a wall at the back, where only the planner knows of them. */
  Tabletop(int objects) {
    Item table = new Item("table", new Shape.Box(0.8, 1.4, 0.04), Pose.at(0.6, 0, -0.02));
    Scene.Builder scene =
        Scene.builder(ROBOT)
            .posture(Manipulator.readyPosture(ROBOT))
            .drive("arm", Drive.LWA)
            .drive("hand", Drive.SDH)
            .add(SceneObject.fixture(table.name(), table.shape(), table.worldFromItem()));
    for (double[] place : PLACES) {
      Item can = new Item("can" + cans.size(), CAN, Pose.at(place[0], place[1], 0.0375));
      scene.add(SceneObject.free(can.name(), CAN, 0.2, can.worldFromItem()));
      cans.add(can);
    }
    obstacles.add(table);
    obstacles.addAll(cans);
    for (int i = 0; i < objects - CANS; i++) {
      Pose pose = Pose.at(0.76, 0.08 * (i % 15 - 7), 0.0375 + 0.075 * (i / 15));
      obstacles.add(new Item("wall" + i, CAN, pose));
    }
    simulation = new Simulation(scene.build(), 1);
  }

  /** Plans a skill from where the arm is, and insists that it could be planned. */
  void plan(Skill skill) {
    skill.start(simulation.observe());
    Outcome first = skill.step(simulation.observe(), new Command(ROBOT.model().dofCount()));
    if (!first.isRunning()) {
      throw new IllegalStateException(first.reason());
    }
  }

  /** The problem of reaching for each can. */
  List<PosedMotion> reaches() {
    List<PosedMotion> reaches = new ArrayList<>();
    List<PosedMotion> heard = new ArrayList<>();
    Manipulator manipulator = PosedMotion.overhear(ROBOT, heard::add);
    for (Item can : cans) {
      plan(manipulator.grab(can, obstacles).get(0));
      reaches.add(heard.get(heard.size() - 1));
    }
    return reaches;
  }
}

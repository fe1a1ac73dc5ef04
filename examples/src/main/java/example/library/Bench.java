package example.library;

import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;

/** An arm whose gripper points down at a table. */
final class Bench {
  private Bench() {}

  static Simulation withTableAt(double height, long seed) {
    Shape top = new Shape.Box(0.4, 0.6, 0.04);
    return new Simulation(
        Scene.builder(BuiltInRobots.lwrRobotiq())
            .posture(0, -0.3, 0, 1.6, 0, -1.24, 0, 0)
            .add(SceneObject.fixture("table", top, Pose.at(0.55, 0, height - 0.02)))
            .build(),
        seed);
  }
}

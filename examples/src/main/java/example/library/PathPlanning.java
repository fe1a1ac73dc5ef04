package example.library;

import java.util.List;
import prehend.control.collision.CollisionScene;
import prehend.control.collision.Proximities;
import prehend.control.collision.SelfPairs;
import prehend.control.path.JointPaths;
import prehend.control.path.PathPlanner;
import prehend.core.Seeds;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.robot.RobotDescription;

/** Measures distances to a table, and plans a path from above it to below it. */
public final class PathPlanning {
  public static void main(String[] args) {
    RobotDescription robot = BuiltInRobots.lwrRobotiq();
    RobotModel model = robot.model();
    Kinematics kinematics = new Kinematics(model);
    double[] q = {0, -0.98, 0, 1.4, 0, -0.6, 0, 0};
    double[] gradient = new double[q.length];

    CollisionScene scene =
        CollisionScene.builder(model)
            .ignore(SelfPairs.of(model).all())
            .obstacle("table", new Solid(new Shape.Box(0.6, 1, 0.04), Pose.at(0.6, 0, -0.02)))
            .build();
    Proximities near = new Proximities(scene);
    kinematics.update(q);
    for (int i = 0, count = near.find(kinematics, 0.03); i < count; i++) {
      near.addGradient(i, kinematics, near.distance(i) - 0.03, gradient, 0);
    }
    Print.line("the cost of being near changes by %.4f a radian of the shoulder", gradient[1]);

    double[] beside = {1.5, -1.3, 0, 1.4, 0, -0.6, 0, 0};
    double[] opposite = {-1.5, -1.3, 0, 1.4, 0, -0.6, 0, 0};
    PathPlanner planner = new PathPlanner(scene, robot.group("arm").dofs());
    List<double[]> path = planner.plan(beside, opposite, Seeds.stream(0, "path")).orElseThrow();
    Print.line("the straight line is free: %s", planner.isFree(beside, opposite));
    Print.line("a free path is %.1f rad long", JointPaths.length(path));
  }
}

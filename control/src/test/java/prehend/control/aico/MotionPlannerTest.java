package prehend.control.aico;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import prehend.control.collision.CollisionScene;
import prehend.control.collision.Proximities;
import prehend.control.task.Task;
import prehend.control.task.TaskSet;
import prehend.control.task.TaskVariables;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

class MotionPlannerTest {
  private static final RobotModel MODEL = BuiltInRobots.lwaSdh().model();
  private static final List<Integer> ARM = BuiltInRobots.lwaSdh().group("arm").dofs();
  private static final int PALM = MODEL.linkIndex("palm");
  private static final double[] START = {0.9, 0.4, 0, 1.2, 0, 1.4, 0, 0, 0, 0, 0, 0, 0, 0};
  private static final Vec3 ACROSS = new Vec3(0.2, -0.45, 0.55);

  @Test
  void aShortMotionHasThePapersFourHundredSlices() {
    Vec3 goal = palmAt(START).plus(new Vec3(0.05, -0.1, -0.1));
    MotionPlan plan = plan(goal);

    assertThat(plan.slices()).isEqualTo(400);
    assertThat(palmAt(plan.state(400)).distanceTo(goal)).isLessThan(1e-3);
  }

  @Test
  void aLongMotionIsSlowedToTheSpeedLimitsAndNoFurther() {
    MotionPlan plan = plan(ACROSS);
    List<double[]> postures = plan.postures();
    double fastest = 0;
    for (int t = 1; t < postures.size(); t++) {
      for (int dof : ARM) {
        double speed = Math.abs(postures.get(t)[dof] - postures.get(t - 1)[dof]) / 0.01;
        fastest = Math.max(fastest, speed / MODEL.dofs().get(dof).limits().speed());
      }
    }

    assertThat(plan.slices()).isGreaterThan(400);
    assertThat(fastest).isBetween(0.85, 1.0);
  }

  @Test
  void goesAroundAnObstacleAndIsRetracedByItsMessages() {
    Vec3 inTheWay = palmAt(plan(ACROSS).state(250)).plus(new Vec3(0, 0, -0.24));
    CollisionScene scene =
        CollisionScene.builder(MODEL)
            .obstacle("ball", new Solid(new Shape.Sphere(0.08), Pose.at(inTheWay)))
            .build();
    MotionPlan plan =
        plan(
            ACROSS,
            Task.on("ball", TaskVariables.collisions(scene, 0.03)).precision(1e4).within(0.03));

    assertThat(plan(ACROSS).postures()).anyMatch(posture -> !isFree(scene, posture));
    assertThat(plan.violated()).isEmpty();
    assertThat(plan.postures()).allMatch(posture -> isFree(scene, posture));
    double[] state = plan.state(0);
    for (int t = 1; t <= plan.slices(); t++) {
      plan.stepInto(t, state);
    }
    assertThat(state).containsExactly(plan.state(plan.slices()), within(1e-4));
  }

  @Test
  void namesTheTaskThatCannotBeMet() {
    assertThat(plan(new Vec3(2, 0, 0.5)).violated()).contains("goal");
  }

  private static MotionPlan plan(Vec3 goal, Task... more) {
    List<Task> tasks = new ArrayList<>(List.of(more));
    tasks.add(
        Task.on("goal", TaskVariables.position(PALM, Vec3.ZERO))
            .target(goal)
            .precision(1e5)
            .within(0.002)
            .at(1));
    tasks.add(Task.on("stop", TaskVariables.joints(ARM)).velocityPrecision(1e4).at(1));
    return MotionPlanner.plan(new TaskSet(MODEL, START, ARM, tasks), 4, 0.01, List.of(START));
  }

  private static Vec3 palmAt(double[] posture) {
    Kinematics kinematics = new Kinematics(MODEL);
    kinematics.update(posture);
    return kinematics.pose(PALM).position();
  }

  private static boolean isFree(CollisionScene scene, double[] posture) {
    Kinematics kinematics = new Kinematics(MODEL);
    kinematics.update(posture);
    return new Proximities(scene).isFree(kinematics);
  }
}

package prehend.control.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import prehend.control.Chains;
import prehend.control.collision.CollisionScene;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

class TaskVariablesTest {
  private static final RobotModel MODEL = BuiltInRobots.lwaSdh().model();
  private static final List<Integer> ALL = IntStream.range(0, MODEL.dofCount()).boxed().toList();
  private static final int THUMB = MODEL.linkIndex("thumb_distal");
  private static final int FINGER = MODEL.linkIndex("finger2_distal");
  private static final Vec3 POINT = new Vec3(0.01, -0.02, 0.03);
  private static final double STEP = 1e-5;

  static Stream<Named<TaskVariable>> variables() {
    CollisionScene scene =
        CollisionScene.builder(MODEL)
            .obstacle("ball", new Solid(new Shape.Sphere(0.2), Pose.at(0.4, 0, 0.7)))
            .build();
    TaskVariable limits = TaskVariables.limits(MODEL, ALL, 0.5);
    return Stream.of(
        Named.of("position", TaskVariables.position(FINGER, POINT)),
        Named.of("offset", TaskVariables.offset(FINGER, POINT, THUMB, new Vec3(1, 2, 3))),
        Named.of("direction", TaskVariables.direction(FINGER, POINT)),
        Named.of("alignment", TaskVariables.alignment(FINGER, POINT, THUMB, Vec3.UNIT_X)),
        Named.of("joints", TaskVariables.joints(List.of(3, 1))),
        Named.of("limits", limits),
        Named.of("limit cost", TaskVariables.sumOfSquares(MODEL, limits)),
        Named.of("collisions", TaskVariables.collisions(scene, 0.3)),
        Named.of(
            "collision cost",
            TaskVariables.sumOfSquares(MODEL, TaskVariables.collisions(scene, 0.3))));
  }

  @ParameterizedTest
  @MethodSource("variables")
  void jacobianEqualsFiniteDifferences(TaskVariable variable) {
    RandomGenerator random = new SplittableRandom(1);
    int rowsChecked = 0;
    for (int sample = 0; sample < 20; sample++) {
      double[] q = Chains.posture(MODEL, random);
      TaskRows rows = evaluate(variable, q, 0, 0);
      rowsChecked += rows.size();
      for (int dof : ALL) {
        TaskRows above = evaluate(variable, q, dof, STEP);
        TaskRows below = evaluate(variable, q, dof, -STEP);
        for (int row = 0; row < rows.size(); row++) {
          double slope = (above.value(row) - below.value(row)) / (2 * STEP);
          assertThat(rows.derivative(row, dof)).isCloseTo(slope, within(1e-5));
        }
      }
    }
    assertThat(rowsChecked).isGreaterThanOrEqualTo(20);
  }

  @Test
  void tactileRowIsThePadsSpeedAlongItsNormal() {
    double[] q = Chains.posture(MODEL, new SplittableRandom(2));
    Kinematics kinematics = new Kinematics(MODEL);
    kinematics.update(q);
    Vec3 normal = kinematics.pose(THUMB).orientation().rotate(Vec3.UNIT_X);
    TaskVariable travel = TaskVariables.offset(THUMB, POINT, 0, normal);
    TaskRows rows =
        evaluate(TaskVariables.tactile(THUMB, POINT, Vec3.UNIT_X, 50, () -> 0.2), q, 0, 0);

    assertThat(rows.value(0)).isEqualTo(0.2);
    for (int dof : ALL) {
      double moved =
          evaluate(travel, q, dof, STEP).value(0) - evaluate(travel, q, dof, -STEP).value(0);
      assertThat(rows.derivative(0, dof)).isCloseTo(50 * moved / (2 * STEP), within(1e-6));
    }
  }

  private static TaskRows evaluate(TaskVariable variable, double[] q, int dof, double step) {
    double[] moved = q.clone();
    moved[dof] += step;
    Kinematics kinematics = new Kinematics(MODEL);
    kinematics.update(moved);
    TaskRows rows = new TaskRows(MODEL.dofCount());
    variable.evaluate(kinematics, rows);
    return rows;
  }
}

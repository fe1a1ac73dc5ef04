package prehend.control.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import prehend.control.collision.CollisionScene;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.model.Inertia;
import prehend.core.model.Joint;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;

/** A small ball on three slides, so that the shortest paths are known. */
class PathPlannerTest {
  private static final double RADIUS = 0.01;
  private static final double[] START = {-0.8, 0, 0.1};
  private static final double[] GOAL = {0.8, 0, 0.5};
  private static final List<Integer> PLANE = List.of(0, 1);

  @Test
  void aFreeLineIsThePathAndOtherDofsStay() {
    assertThat(new PathPlanner(scene(), PLANE).plan(START, GOAL, new SplittableRandom(0)).get())
        .containsExactly(START, new double[] {0.8, 0, 0.1});
  }

  @Test
  void goesRoundAPillarAlmostAlongTheTangents() {
    PathPlanner planner = new PathPlanner(scene(Solid.of(new Shape.Cylinder(0.39, 2))), PLANE);
    double shortest = 2 * Math.sqrt(0.8 * 0.8 - 0.4 * 0.4) + 0.4 * Math.PI / 3;
    for (int seed = 0; seed < 10; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<double[]> path = planner.tighten(planner.plan(START, GOAL, random).get(), random);
      assertThat(JointPaths.length(path)).isBetween(shortest, 1.02 * shortest);
      assertThat(IntStream.rangeClosed(0, 2000).mapToObj(i -> JointPaths.at(path, i / 2000.0)))
          .allMatch(q -> Math.hypot(q[0], q[1]) > 0.4 && q[2] == START[2]);
    }
  }

  @Test
  void findsTheSlitInAWallThatItsQuickLookCannotSee() {
    PathPlanner planner = new PathPlanner(scene(foil(-1, 0.6), foil(0.65, 1)), PLANE);
    for (int seed = 0; seed < 10; seed++) {
      List<double[]> path = planner.plan(START, GOAL, new SplittableRandom(seed)).get();
      assertThat(IntStream.rangeClosed(0, 2000).mapToObj(i -> JointPaths.at(path, i / 2000.0)))
          .allMatch(q -> Math.abs(q[0]) <= 1 && Math.abs(q[1]) <= 1)
          .filteredOn(q -> Math.abs(q[0]) < RADIUS / 2)
          .isNotEmpty()
          .allMatch(q -> q[1] > 0.6 && q[1] < 0.65);
    }
  }

  @Test
  void slidesOutOfALongTunnelWithLittleRoom() {
    Shape block = new Shape.Box(1, 2, 2);
    double half = RADIUS + 0.003;
    CollisionScene tunnel =
        scene(
            new Solid(block, Pose.at(0, 1.5 + half, 0)),
            new Solid(block, Pose.at(0, -0.5 - half, 0)),
            new Solid(block, Pose.at(0, 0, 0.5 + half)),
            new Solid(block, Pose.at(0, 0, -1.5 - half)));
    PathPlanner planner = new PathPlanner(tunnel, List.of(0, 1, 2), 15_000);
    double[] inside = {0, 0.5, -0.5};
    for (int seed = 0; seed < 5; seed++) {
      assertThat(planner.firstPath(inside, GOAL, new SplittableRandom(seed))).isPresent();
    }
  }

  @Test
  void leavesAStartThatNearlyTouches() {
    PathPlanner planner = new PathPlanner(scene(foil(-0.5, 0.5)), PLANE);
    double[] start = {-RADIUS - 7e-5, 0, 0};
    assertThat(planner.plan(start, GOAL, new SplittableRandom(0))).isPresent();
  }

  @Test
  void givesUpBehindAClosedWallAndInsideIt() {
    PathPlanner planner = new PathPlanner(scene(foil(-2, 2)), PLANE, 2000);
    assertThat(planner.plan(START, GOAL, new SplittableRandom(0))).isEmpty();
    assertThat(planner.plan(START, new double[3], new SplittableRandom(0))).isEmpty();
  }

  @Test
  void theSameSeedGivesTheSamePath() {
    CollisionScene scene = scene(foil(-1, 0.6));
    assertThat(new PathPlanner(scene, PLANE).plan(START, GOAL, new SplittableRandom(4)).get())
        .containsExactlyElementsOf(
            new PathPlanner(scene, PLANE).plan(START, GOAL, new SplittableRandom(4)).get());
  }

  private static Solid foil(double fromY, double toY) {
    return new Solid(new Shape.Box(1e-4, toY - fromY, 2), Pose.at(0, (fromY + toY) / 2, 0));
  }

  private static CollisionScene scene(Solid... obstacles) {
    List<Vec3> axes = List.of(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z);
    List<Solid> ball = List.of(Solid.of(new Shape.Sphere(RADIUS)));
    List<Link> links =
        IntStream.range(0, 4)
            .mapToObj(i -> new Link("link" + i, Inertia.NONE, () -> i == 3 ? ball : List.of()))
            .toList();
    List<Joint> joints = IntStream.range(0, 3).mapToObj(i -> slide(i, axes.get(i))).toList();
    CollisionScene.Builder builder =
        CollisionScene.builder(new RobotModel("gantry", links, joints));
    List.of(obstacles).forEach(solid -> builder.obstacle("wall", solid));
    return builder.build();
  }

  private static Joint slide(int index, Vec3 axis) {
    return new Joint(
        "slide" + index,
        Joint.Type.PRISMATIC,
        "link" + index,
        "link" + (index + 1),
        Pose.IDENTITY,
        axis,
        new Joint.Limits(-1, 1, 1, 1),
        null);
  }

  @Test
  void jointsThatTheRobotLacksAreRefusedByName() {
    assertThatThrownBy(() -> new PathPlanner(scene(), List.of(3))).hasMessageContaining("0 to 2");
    PathPlanner planner = new PathPlanner(scene(), PLANE);
    assertThatThrownBy(() -> planner.plan(START, new double[2], new SplittableRandom(0)))
        .hasMessageContaining("the goal needs 3");
    assertThatThrownBy(
            () -> planner.plan(new double[] {0, Double.NaN, 0}, GOAL, new SplittableRandom(0)))
        .hasMessageContaining("the start needs 3 finite");
  }
}

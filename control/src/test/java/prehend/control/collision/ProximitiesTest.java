package prehend.control.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.io.InputException;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

class ProximitiesTest {
  private static final double MARGIN = 0.08;

  private final RandomGenerator random = new SplittableRandom(2);

  @Test
  void findsExactlyThePairsThatBruteForceFinds() {
    for (int trial = 0; trial < 20; trial++) {
      RobotModel model = RandomRobots.tree(random);
      List<Solid> obstacles = RandomRobots.obstacles(12, random);
      Proximities near = new Proximities(RandomRobots.scene(model, obstacles).build());
      Kinematics kinematics = new Kinematics(model);
      for (int posture = 0; posture < 10; posture++) {
        kinematics.update(RandomRobots.posture(model, random));
        double[] expected = bruteForce(kinematics, obstacles);
        double[] found =
            IntStream.range(0, near.find(kinematics, MARGIN))
                .filter(i -> near.second(i).startsWith("obstacle"))
                .mapToDouble(near::distance)
                .sorted()
                .toArray();
        assertThat(found).containsExactly(expected, within(1e-5));
        assertThat(near.isFree(kinematics)).isEqualTo(near.find(kinematics, 0) == 0);
      }
    }
  }

  @Test
  void gradientsMatchFiniteDifferences() {
    double step = 1e-5;
    int compared = 0;
    for (int trial = 0; trial < 250; trial++) {
      RobotModel model = RandomRobots.tree(random);
      Proximities near =
          new Proximities(RandomRobots.scene(model, RandomRobots.obstacles(8, random)).build());
      double[] q = RandomRobots.posture(model, random);
      double[] way = RandomRobots.posture(model, random);
      Map<Integer, Double> ahead = distances(near, model, q, way, step);
      Map<Integer, Double> behind = distances(near, model, q, way, -step);
      Kinematics kinematics = new Kinematics(model);
      kinematics.update(q);
      for (int i = near.find(kinematics, MARGIN) - 1; i >= 0; i--, compared++) {
        double[] row = new double[1 + q.length];
        near.addGradient(i, kinematics, 2, row, 1);
        double slope = IntStream.range(0, q.length).mapToDouble(j -> row[1 + j] * way[j]).sum() / 2;
        double expected = (ahead.get(near.pair(i)) - behind.get(near.pair(i))) / (2 * step);
        assertThat(slope).isCloseTo(expected, within(2e-3));
      }
    }
    assertThat(compared).isGreaterThan(1000);
  }

  @Test
  void leavesOutNeighboursRigidPairsAndIgnoredOnes() {
    Solid ball = Solid.of(new Shape.Sphere(0.1));
    RobotModel model = RandomRobots.nestedBalls();
    CollisionScene.Builder builder =
        CollisionScene.builder(model)
            .obstacle("post", ball)
            .attach("can", "tool", ball)
            .ignore("can", "base")
            .ignore("post", "tool");
    assertThat(touching(builder.build()))
        .containsExactlyInAnyOrder(
            "arm post", "hand post", "can post", "hand base", "tool base", "can arm");
    assertThat(touching(builder.strict().build())).hasSize(8).contains("base post", "tool arm");
    assertThatThrownBy(() -> builder.ignore("cam", "arm").build())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Did you mean \"can\"");
  }

  @Test
  void findsSelfPairsThatAlwaysTouch() {
    assertThat(SelfPairs.of(RandomRobots.nestedBalls()).alwaysTouching())
        .containsExactlyInAnyOrder(
            new NamePair("base", "hand"),
            new NamePair("base", "tool"),
            new NamePair("arm", "tool"));
  }

  private static List<String> touching(CollisionScene scene) {
    Proximities near = new Proximities(scene);
    return IntStream.range(0, near.find(new Kinematics(scene.model()), 0))
        .mapToObj(i -> near.first(i) + " " + near.second(i))
        .toList();
  }

  private static Map<Integer, Double> distances(
      Proximities near, RobotModel model, double[] q, double[] way, double step) {
    Kinematics kinematics = new Kinematics(model);
    kinematics.update(
        IntStream.range(0, q.length).mapToDouble(j -> q[j] + step * way[j]).toArray());
    Map<Integer, Double> distances = new HashMap<>();
    for (int i = near.find(kinematics, 2 * MARGIN) - 1; i >= 0; i--) {
      assertThat(distances.put(near.pair(i), near.distance(i))).isNull();
    }
    return distances;
  }

  private static double[] bruteForce(Kinematics kinematics, List<Solid> obstacles) {
    List<Double> distances = new ArrayList<>();
    NarrowPhase narrow = new NarrowPhase(1);
    for (int link = 1; link < kinematics.model().links().size(); link++) {
      for (Solid solid : kinematics.model().links().get(link).solids()) {
        Volume moved = new Volume(Bound.leaf(solid.in(kinematics.pose(link)), 0), true);
        for (Solid obstacle : obstacles) {
          distances.add(narrow.distance(moved, new Volume(Bound.leaf(obstacle, 0), true), 0, 9));
        }
      }
    }
    return distances.stream().mapToDouble(d -> d).filter(d -> d < MARGIN).sorted().toArray();
  }
}

package prehend.control.collision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.model.RobotModel;

class SweepsTest {
  private final RandomGenerator random = new SplittableRandom(3);

  @Test
  void agreesWithDenseSamplingOnRandomRobots() {
    int[] outcomes = new int[2];
    for (int trial = 0; trial < 150; trial++) {
      RobotModel model = RandomRobots.tree(random);
      Sweeps sweeps =
          new Sweeps(RandomRobots.scene(model, RandomRobots.obstacles(4, random)).build());
      for (int line = 0; line < 10; line++) {
        double[] from = random.doubles(model.dofCount(), -1, 1).toArray();
        double[] to = random.doubles(model.dofCount(), -1, 1).toArray();
        if (sweeps.isFree(from) && sweeps.isFree(to)) {
          boolean sampled =
              IntStream.range(0, 1000).allMatch(i -> sweeps.isFree(between(from, to, i / 1e3)));
          assertThat(sweeps.isFree(from, to)).isEqualTo(sampled);
          assertThat(sweeps.seemsFree(from, to, 0.05) || !sampled).isTrue();
          outcomes[sampled ? 1 : 0]++;
        }
      }
    }
    assertThat(Math.min(outcomes[0], outcomes[1])).isGreaterThan(40);
  }

  @Test
  void seesANeedlePassThroughFoil() {
    Solid needle = new Solid(new Shape.Sphere(1e-5), Pose.at(1, 0, 0));
    Solid foil = new Solid(new Shape.Box(0.2, 1e-5, 0.2), Pose.at(1, 0, 0));
    RobotModel model = RandomRobots.nestedBalls();
    Sweeps sweeps =
        new Sweeps(
            CollisionScene.builder(model)
                .ignore(SelfPairs.of(model).all())
                .attach("needle", "tool", needle)
                .obstacle("foil", foil)
                .build());
    double[] from = {-0.7, 0, 0};
    assertThat(sweeps.isFree(from, new double[] {0.31, 0, 0})).isFalse();
    assertThat(sweeps.isFree(from, new double[] {0, 0, 0})).isFalse();
    assertThat(sweeps.isFree(from, new double[] {-1e-4, 0, 0})).isTrue();
    assertThat(sweeps.isFree(from, new double[] {Double.NaN, 0, 0})).isFalse();
  }

  private static double[] between(double[] from, double[] to, double share) {
    return IntStream.range(0, from.length)
        .mapToDouble(j -> from[j] + share * (to[j] - from[j]))
        .toArray();
  }
}

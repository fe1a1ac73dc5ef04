package prehend.sim.internal.sensing;

import java.util.random.RandomGenerator;
import prehend.core.geometry.Vec3;

/** Light from all around and from one far lamp, as shares of white. There are no shadows. */
record Lighting(double ambient, double lamp, Vec3 towardsLamp) {
  /** A room whose lamp is somewhere overhead. */
  static Lighting random(RandomGenerator random) {
    Vec3 towards = new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), 1);
    return new Lighting(
        random.nextDouble(0.3, 0.55), random.nextDouble(0.3, 0.55), towards.normalized());
  }

  /** As a camera with another exposure sees it. */
  Lighting times(double exposure) {
    return new Lighting(exposure * ambient, exposure * lamp, towardsLamp);
  }
}

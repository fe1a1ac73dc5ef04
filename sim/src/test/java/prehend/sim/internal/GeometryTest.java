package prehend.sim.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;

class GeometryTest {
  private static final List<Shape> SHAPES =
      List.of(
          new Shape.Box(0.04, 0.06, 0.1),
          new Shape.Cylinder(0.03, 0.08),
          new Shape.Capsule(0.02, 0.05),
          new Shape.Sphere(0.03));

  private final SplittableRandom random = new SplittableRandom(3);

  /** Shapes whose extreme points along a direction coincide touch there and nowhere deeper. */
  @Test
  void shapesPlacedAtAKnownGapAreFoundAtIt() {
    for (int trial = 0; trial < 1600; trial++) {
      Shape shape = SHAPES.get(trial / 4 % 4);
      Convex first = Convex.of(SHAPES.get(trial % 4), new Pose(Vec3.ZERO, turn()));
      Pose pose = new Pose(Vec3.ZERO, turn());
      Convex unmoved = Convex.of(shape, pose);
      Vec3 normal = turn().rotate(Vec3.UNIT_Z);
      double gap = random.nextDouble(-2e-4, 2e-4);
      Vec3 shift =
          first
              .support(normal)
              .minus(unmoved.support(normal.times(-1)))
              .plus(normal.times(gap + first.radius() + unmoved.radius()));
      Convex second = Convex.of(shape, pose.shifted(shift));
      double found =
          new Collider(first, second)
              .collide(1e-3).stream().mapToDouble(Collider.Point::gap).min().orElse(Double.NaN);
      // Overlapping shapes may have a shorter way out than the one by which they were pushed in.
      assertThat(found).as("trial %d", trial).isBetween(gap - 5e-5, Math.max(gap, 0) + 5e-5);
    }
  }

  @Test
  void twoHalvesOfABoxHaveItsInertia() {
    Shape half = new Shape.Box(1, 2, 1.5);
    Pose turned = new Pose(new Vec3(3, 1, 2), Rotation.about(Vec3.UNIT_X, Math.PI / 2));
    Mass mass =
        Mass.of(
                List.of(
                    new Solid(half, Pose.at(0, 0, 0.75)), new Solid(half, Pose.at(0, 0, -0.75))))
            .in(turned);
    assertThat(mass.centre().distanceTo(turned.position())).isCloseTo(0, within(1e-12));
    assertThat(mass.aboutCentre().inertiaTimes(new Vec3(1, 1, 1)).distanceTo(new Vec3(6.5, 2.5, 5)))
        .isCloseTo(0, within(1e-12));
  }

  private Rotation turn() {
    return new Rotation(
        random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }
}

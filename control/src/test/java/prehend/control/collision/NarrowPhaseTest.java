package prehend.control.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;

class NarrowPhaseTest {
  private final RandomGenerator random = new SplittableRandom(1);
  private final NarrowPhase narrow = new NarrowPhase(1);

  @Test
  void noDirectionPartsRandomSolidsBetterThanTheNormal() {
    for (int trial = 0; trial < 2500; trial++) {
      Shape a = Shapes.random(trial % Shapes.KINDS, random);
      Shape b = Shapes.random(trial / Shapes.KINDS % Shapes.KINDS, random);
      check(new Solid(a, Shapes.pose(0.2, random)), new Solid(b, Shapes.pose(0.1, random)));
    }
  }

  @Test
  void alignedSolidsOnAGridAreNoTrouble() {
    List<Shape> shapes =
        List.of(
            new Shape.Box(0.1, 0.1, 0.1),
            new Shape.Box(0.4, 0.2, 0.1),
            new Shape.Cylinder(0.05, 0.1),
            new Shape.Cylinder(0.05, 0.3),
            new Shape.Capsule(0.05, 0.1),
            new Shape.Sphere(0.05),
            new Shape.Hull(
                List.of(Vec3.ZERO, new Vec3(0.1, 0, 0), new Vec3(0, 0.1, 0)), List.of()));
    for (int trial = 0; trial < 4000; trial++) {
      Pose common = trial % 2 == 0 ? Pose.IDENTITY : Shapes.pose(1, random);
      Vec3 offset = new Vec3(random.nextInt(3), random.nextInt(3), random.nextInt(4)).times(0.05);
      Rotation turn = Rotation.about(Vec3.UNIT_X, random.nextInt(3) * Math.PI / 2);
      check(
          new Solid(shapes.get(random.nextInt(shapes.size())), new Pose(offset, turn)).in(common),
          Solid.of(shapes.get(random.nextInt(shapes.size()))).in(common));
    }
  }

  @Test
  void stackedAndCoaxialCylindersMatchTheirClosedForm() {
    Shape can = new Shape.Cylinder(0.03, 0.2);
    for (double height : new double[] {0.25, 0.2 + 1e-7, 0.2, 0.2 - 1e-7, 0.19, 0.1, 0}) {
      assertThat(distance(new Solid(can, Pose.at(0, 0, height)), Solid.of(can)))
          .isCloseTo(Math.max(height - 0.2, -0.06), within(1e-8));
    }
  }

  private void check(Solid a, Solid b) {
    double distance = distance(a, b);
    Vec3 normal = new Vec3(narrow.normal.x, narrow.normal.y, narrow.normal.z);
    assertThat(normal.norm()).isCloseTo(1, within(1e-9));
    assertThat(Shapes.parting(a, b, normal))
        .as("%s and %s", a, b)
        .isCloseTo(distance, within(1e-6));
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < 150; i++) {
      Vec3 other = normal.plus(Shapes.direction(random).times(Math.pow(10, 1 - i % 5)));
      best = Math.max(best, Shapes.parting(a, b, other.normalized()));
    }
    // Round shapes that lie deep in each other use up the polytope's corners first.
    double allowed = 1e-8 + 5e-3 * Math.max(0, -distance);
    assertThat(best).as("%s and %s", a, b).isLessThan(distance + allowed);
    double clearance = narrow.clearance(volume(a), volume(b), 0, 1);
    if (distance > 1e-6) {
      assertThat(clearance).isBetween(0.79 * distance, distance + 1e-9);
    } else {
      assertThat(clearance).isLessThan(1e-6);
    }
  }

  private double distance(Solid a, Solid b) {
    return narrow.distance(volume(a), volume(b), 0, Double.POSITIVE_INFINITY);
  }

  private static Volume volume(Solid solid) {
    return new Volume(Bound.leaf(solid, 0), true);
  }
}

package prehend.core.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.RotationOrder;
import org.junit.jupiter.api.Test;
import prehend.core.Seeds;

class GeometryTest {
  private static final int TRIALS = 200;

  private final RandomGenerator random = Seeds.stream(1, "geometry");

  @Test
  void rollPitchYawAgreesWithCommonsMath() {
    for (int trial = 0; trial < TRIALS; trial++) {
      Vec3 angles = vector();
      double[][] expected =
          new org.apache.commons.math3.geometry.euclidean.threed.Rotation(
                  RotationOrder.ZYX,
                  RotationConvention.VECTOR_OPERATOR,
                  angles.z(),
                  angles.y(),
                  angles.x())
              .getMatrix();
      Rotation rotation = Rotation.fromRollPitchYaw(angles.x(), angles.y(), angles.z());
      Vec3 v = vector();
      assertClose(
          rotation.rotate(v),
          new Vec3(
              Vec3.of(expected[0], 0).dot(v),
              Vec3.of(expected[1], 0).dot(v),
              Vec3.of(expected[2], 0).dot(v)));
    }
  }

  @Test
  void matricesAndVectorsRoundTripAtEveryAngle() {
    double[] matrix = new double[10];
    for (int trial = 0; trial < TRIALS; trial++) {
      for (double angle : new double[] {0, 1e-10, 1, Math.PI - 1e-9, Math.PI, 5}) {
        Rotation rotation = Rotation.about(vector(), angle);
        rotation.copyMatrixTo(matrix, 1);
        assertThat(Rotation.fromMatrix(matrix, 1).angleTo(rotation)).isLessThan(1e-12);
        assertThat(Rotation.fromVector(rotation.toVector()).angleTo(rotation)).isLessThan(1e-12);
        assertThat(rotation.angle()).isCloseTo(Math.min(angle, 2 * Math.PI - angle), within(1e-12));
      }
    }
  }

  @Test
  void theTurnBetweenDirectionsIsRightEvenForOppositeOnes() {
    for (int trial = 0; trial < TRIALS; trial++) {
      Vec3 from = vector();
      Vec3 nearlyOpposite = from.times(-1).plus(vector().times(1e-11));
      for (Vec3 to : List.of(vector(), from.times(3), from.times(-0.7), nearlyOpposite)) {
        assertClose(Rotation.between(from, to).rotate(from.normalized()), to.normalized());
      }
    }
  }

  @Test
  void interpolationTakesTheShortWayAtAnEvenPace() {
    for (int trial = 0; trial < TRIALS; trial++) {
      Rotation from = pose().orientation();
      Rotation to = pose().orientation();
      Rotation third = from.interpolate(to, 1.0 / 3);
      assertThat(3 * from.angleTo(third)).isCloseTo(from.angleTo(to), within(1e-12));
      assertThat(1.5 * third.angleTo(to)).isCloseTo(from.angleTo(to), within(1e-12));
    }
  }

  @Test
  void transformsActLikePosesEvenWhenTheyOverwriteTheirInput() {
    for (int trial = 0; trial < TRIALS; trial++) {
      Pose pose = pose();
      Vec3 axis = vector().normalized();
      Vec3 point = vector();
      Transform transform = Transform.of(pose);
      transform.setProduct(transform, transform);
      transform.turn(axis, 0.7);
      transform.slide(Vec3.UNIT_Y, 2);
      Vec3 inner = Rotation.about(axis, 0.7).rotate(point.plus(new Vec3(0, 2, 0)));
      assertClose(transform.toPose().transform(point), pose.transform(pose.transform(inner)));
      assertClose(pose.times(pose.inverse()).transform(point), point);
    }
  }

  @Test
  void aForceAtAPointKeepsItsLineInAnotherFrame() {
    Pose outerFromInner = pose();
    Vec3 point = vector();
    Vec3 force = vector();
    Wrench outer = new Wrench(force, point.cross(force)).in(outerFromInner);
    assertClose(outer.force(), outerFromInner.orientation().rotate(force));
    assertClose(outer.torque(), outerFromInner.transform(point).cross(outer.force()));
  }

  private static void assertClose(Vec3 actual, Vec3 expected) {
    assertThat(actual.distanceTo(expected)).isLessThan(1e-10);
  }

  private Vec3 vector() {
    return Vec3.of(random.doubles(3, -3, 3).toArray(), 0);
  }

  private Pose pose() {
    return new Pose(vector(), Rotation.fromVector(vector()));
  }
}

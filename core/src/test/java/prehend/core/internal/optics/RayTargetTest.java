package prehend.core.internal.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.mesh.Meshes;
import prehend.core.sensor.Camera;

class RayTargetTest {
  private final RandomGenerator random = Seeds.stream(1, "rays");
  private final List<Shape> shapes =
      List.of(
          new Shape.Box(0.6, 0.9, 0.4),
          new Shape.Cylinder(0.3, 0.7),
          new Shape.Capsule(0.2, 0.6),
          new Shape.Sphere(0.4),
          Meshes.hull(Stream.generate(() -> draw(0.2)).limit(30).toList()));

  @Test
  void aHitIsWhereMarchingFirstGetsInsideAndItsNormalSupportsTheShape() {
    double[] normal = new double[3];
    for (Shape shape : shapes) {
      Solid solid = new Solid(shape, new Pose(draw(0.1), Rotation.fromVector(draw(1))));
      RayTarget target = new RayTarget(List.of(solid));
      for (int ray = 0; ray < 100; ray++) {
        Vec3 origin = draw(1).normalized().times(2);
        Vec3 direction = draw(0.25).minus(origin);
        double hit = target.hit(origin, direction);
        for (double t = 0; t < Math.min(hit, 2); t += 0.002) {
          Vec3 before = origin.plus(direction.times(t));
          assertThat(target.height(before.x(), before.y(), before.z(), normal)).isPositive();
        }
        if (Double.isFinite(hit)) {
          Vec3 point = origin.plus(direction.times(hit));
          assertThat(target.height(point.x(), point.y(), point.z(), normal))
              .isCloseTo(0, within(1e-9));
          Vec3 outwards = Vec3.of(normal, 0);
          assertThat(solid.extent(outwards)).isCloseTo(point.dot(outwards), within(1e-7));
          target.normalAt(point.x(), point.y(), point.z(), normal);
          Vec3 rough = Vec3.of(normal, 0);
          assertThat(solid.extent(rough)).isCloseTo(point.dot(rough), within(1e-4));
        }
      }
    }
  }

  @Test
  void theHeightOverADenseHullIsThatOverItsHighestFace() {
    Shape.Hull hull = Meshes.hull(Stream.generate(() -> draw(1).normalized()).limit(300).toList());
    RayTarget target = new RayTarget(List.of(Solid.of(hull)));
    for (int round = 0; round < 200; round++) {
      Vec3 point = draw(1);
      double highest = Double.NEGATIVE_INFINITY;
      for (Shape.Hull.Triangle face : hull.faces()) {
        Vec3 a = hull.vertices().get(face.a());
        Vec3 normal =
            hull.vertices().get(face.b()).minus(a).cross(hull.vertices().get(face.c()).minus(a));
        highest = Math.max(highest, normal.normalized().dot(point.minus(a)));
      }
      assertThat(target.height(point.x(), point.y(), point.z(), new double[3]))
          .isCloseTo(highest, within(1e-12));
    }
  }

  @Test
  void raysAlongAnAxisHitTheEnds() {
    Vec3 down = new Vec3(0, 0, -1);
    for (Shape shape : shapes.subList(0, 4)) {
      RayTarget target = new RayTarget(List.of(Solid.of(shape)));
      assertThat(target.hit(new Vec3(0, 0, 2), down))
          .isCloseTo(2 - shape.extent(down), within(1e-12));
      assertThat(target.hit(new Vec3(1, 0, 2), down)).isInfinite();
      assertThat(target.hit(Vec3.ZERO, down)).isInfinite();
    }
  }

  @Test
  void drawingIsARayThroughEveryPixel() {
    Camera camera = Camera.aimed(new Vec3(1, 0.2, 0.5), Vec3.ZERO, 24, 18, 1.2);
    for (int round = 0; round < 50; round++) {
      RayTarget target = new RayTarget(List.of(Solid.of(shapes.get(round % shapes.size()))));
      target.place(new Pose(draw(0.6), Rotation.fromVector(draw(1))));
      DepthImage image = new DepthImage(camera);
      target.draw(image, 7);
      for (int pixel = 0; pixel < 24 * 18; pixel++) {
        int row = pixel / 24;
        double hit = target.hit(camera.eye(), camera.ray(pixel % 24, row));
        assertThat(Math.min(image.depth(pixel), 9)).isCloseTo(Math.min(hit, 9), within(1e-5));
        assertThat(image.label(pixel)).isEqualTo(Double.isFinite(hit) ? 7 : DepthImage.NOTHING);
      }
    }
  }

  @Test
  void triangulationUndoesProjectionAlsoAfterHalving() {
    Camera left = Camera.aimed(new Vec3(1, 0.2, 0.5), Vec3.ZERO, 1024, 768, 0.8);
    Camera right = left.besideBy(0.12).halved();
    Vec3 point = draw(0.1);
    Vec3 a = left.project(point);
    Vec3 b = right.project(point);
    Vec3 found = left.triangulate(left.ray(a.x(), a.y()), right, right.ray(b.x(), b.y()));
    assertThat(found.distanceTo(point)).isLessThan(1e-9);
    assertThat(left.halved().project(point).x()).isCloseTo((a.x() - 0.5) / 2, within(1e-9));
    assertThat(left.project(point.plus(new Vec3(0, 0, 0.1))).y()).isLessThan(a.y());
  }

  private Vec3 draw(double deviation) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .times(deviation);
  }
}

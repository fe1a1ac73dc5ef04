package prehend.core.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.github.quickhull3d.QuickHull3D;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;

class ConvexHullTest {
  private static final int TRIALS = 300 * Integer.getInteger("prehend.fuzz", 1);
  private static final double STEP = 0.1;
  private static final double THINNEST = 1e-4;

  private final RandomGenerator random = Seeds.stream(1, "grids");

  /** Grids are all ties: every point shares lines and planes with many others. */
  @Test
  void aTurnedGridOfAnyDimensionHasTheVolumeOfItsBox() {
    for (int trial = 0; trial < TRIALS; trial++) {
      int[] steps = random.ints(3, 0, 5).toArray();
      Pose pose = new Pose(vector(), Rotation.fromVector(vector()));
      List<Vec3> points = grid(steps, trial % 3 == 0 ? Pose.IDENTITY : pose, trial % 2 == 0);
      Shape.Hull hull = Meshes.hull(points);
      double box = 1;
      for (int count : steps) {
        box *= Math.max(THINNEST, count * STEP);
      }
      assertThat(volume(hull) / box).as("trial %d", trial).isCloseTo(1, within(0.02));
      for (Shape.Hull.Triangle face : hull.faces()) {
        Vec3 normal = area(hull, face).normalized();
        double reach = points.stream().mapToDouble(normal::dot).max().orElseThrow();
        assertThat(reach - normal.dot(hull.vertices().get(face.a()))).isLessThan(2e-6);
      }
    }
  }

  @Test
  void aCubeKeepsOnlyItsCorners() {
    Shape.Hull hull = Meshes.hull(grid(new int[] {3, 3, 3}, Pose.IDENTITY, false));
    assertThat(hull.vertices()).hasSize(8);
    assertThat(hull.faces()).hasSize(12);
  }

  @Test
  void theFasterLastStepChangesNoFace() {
    double[] points = random.doubles(3 * 2000).toArray();
    QuickHull3D dense = new DenseQuickHull();
    dense.build(points);
    assertThat(dense.getFaces()).isEqualTo(new QuickHull3D(points).getFaces());
  }

  private Vec3 vector() {
    return Vec3.of(random.doubles(3, -2, 2).toArray(), 0);
  }

  private static List<Vec3> grid(int[] steps, Pose pose, boolean singlePrecision) {
    List<Vec3> points = new ArrayList<>();
    for (int x = 0; x <= steps[0]; x++) {
      for (int y = 0; y <= steps[1]; y++) {
        for (int z = 0; z <= steps[2]; z++) {
          Vec3 p = pose.transform(new Vec3(x, y, z).times(STEP));
          points.add(singlePrecision ? new Vec3((float) p.x(), (float) p.y(), (float) p.z()) : p);
        }
      }
    }
    return points;
  }

  private static Vec3 area(Shape.Hull hull, Shape.Hull.Triangle face) {
    Vec3 a = hull.vertices().get(face.a());
    return hull.vertices().get(face.b()).minus(a).cross(hull.vertices().get(face.c()).minus(a));
  }

  private static double volume(Shape.Hull hull) {
    Vec3 apex = hull.vertices().get(0);
    return hull.faces().stream()
        .mapToDouble(face -> area(hull, face).dot(hull.vertices().get(face.a()).minus(apex)) / 6)
        .sum();
  }
}

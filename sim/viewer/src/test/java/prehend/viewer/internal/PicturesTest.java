package prehend.viewer.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.mesh.Meshes;

class PicturesTest {
  @Test
  void trianglesEncloseTheVolumeOfTheirShape() {
    assertThat(volume(new Shape.Box(0.1, 0.2, 0.3))).isCloseTo(0.006, within(1e-5));
    assertThat(volume(new Shape.Sphere(1))).isCloseTo(4 * Math.PI / 3, within(0.07));
    assertThat(volume(new Shape.Cylinder(1, 2))).isCloseTo(2 * Math.PI, within(0.04));
    assertThat(volume(new Shape.Capsule(1, 2))).isCloseTo(10 * Math.PI / 3, within(0.1));
    assertThat(volume(Meshes.hull(List.of(Vec3.ZERO, Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z))))
        .isCloseTo(1.0 / 6, within(1e-9));
  }

  @Test
  void aFramedSceneIsInThePictureAndEachPixelsRayMeetsItsPoint() {
    var random = Seeds.stream(1, "points");
    for (int scene = 0; scene < 50; scene++) {
      List<Vec3> points =
          Stream.generate(() -> Vec3.of(random.doubles(3, -1, 2).toArray(), 0)).limit(8).toList();
      Orbit orbit =
          Orbit.framing(points, List.of(random.nextDouble(360), random.nextDouble(90)), 640, 400);
      for (Vec3 point : points) {
        Point2D pixel = orbit.project(point).orElseThrow();
        assertThat(pixel.getX()).isBetween(0.0, 640.0);
        assertThat(pixel.getY()).isBetween(0.0, 400.0);
        Vec3 towards = point.minus(orbit.eye()).normalized();
        assertThat(orbit.ray(pixel.getX(), pixel.getY()).distanceTo(towards)).isLessThan(1e-9);
      }
    }
  }

  @Test
  void anAnimationDecodesToItsPictures() throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(
        ImageIO.createImageInputStream(
            new ByteArrayInputStream(Gif.encode(7, PicturesTest::picture))));

    assertThat(reader.getNumImages(true)).isEqualTo(7);
    BufferedImage canvas = new BufferedImage(64, 48, BufferedImage.TYPE_INT_RGB);
    for (int frame = 0; frame < 7; frame++) {
      canvas.getGraphics().drawImage(reader.read(frame), 0, 0, null);
      int[] shown = canvas.getRaster().getPixels(0, 0, 64, 48, (int[]) null);
      int[] meant = picture(frame).getRaster().getPixels(0, 0, 64, 48, (int[]) null);
      assertThat(
              IntStream.range(0, shown.length)
                  .map(i -> Math.abs(shown[i] - meant[i]))
                  .max()
                  .orElseThrow())
          .isLessThan(16);
    }
  }

  /** Thousands of colours, and a square that moves over them. */
  private static BufferedImage picture(int frame) {
    BufferedImage picture = new BufferedImage(64, 48, BufferedImage.TYPE_INT_RGB);
    for (int x = 0; x < 64; x++) {
      for (int y = 0; y < 48; y++) {
        picture.setRGB(x, y, x / 8 == frame && y < 8 ? 0xFF0000 : (4 * x) << 8 | 4 * y);
      }
    }
    return picture;
  }

  /** By the divergence theorem, which needs a closed surface that faces outwards. */
  private static double volume(Shape shape) {
    Pose anywhere = new Pose(new Vec3(1, 2, 3), Rotation.fromRollPitchYaw(1, 2, 3));
    List<Vec3> points = new Surfaces(List.of(new Solid(shape, anywhere))).points();
    return IntStream.range(0, points.size() / 3)
        .mapToDouble(
            i -> points.get(3 * i).dot(points.get(3 * i + 1).cross(points.get(3 * i + 2))) / 6)
        .sum();
  }
}

package prehend.perception.stereo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import prehend.core.geometry.Vec3;
import prehend.core.internal.optics.RayTarget;
import prehend.core.internal.optics.Window;
import prehend.core.sensor.Camera;

/** Learns an object's texture: spots a pixel or so apart, each averaged over the views of it. */
final class Spots {
  /** The least cosine between a spot's normal and the way to a camera that it is learned from. */
  private static final double LEAST_FACING = 0.5;

  private static final double SPACING_PIXELS = 1.4;

  /** Nearer to an edge, a pixel would mix the spot with something else. */
  private static final double EDGE_PIXELS = 1;

  private static final double SAME_FACE = 0.9;

  private final RayTarget target;
  private final List<Picture> pictures;
  private final double pixelSize;
  private final double[] scratch = new double[3];

  private Spots(RayTarget target, List<Picture> pictures) {
    this.target = target;
    this.pictures = pictures;
    pixelSize =
        pictures.stream()
            .mapToDouble(picture -> picture.camera().eye().norm() / picture.camera().fx())
            .average()
            .orElseThrow();
  }

  static List<Spot> learn(RayTarget target, List<Picture> pictures) {
    return new Spots(target, pictures).learn();
  }

  private List<Spot> learn() {
    List<Spot> spots = new ArrayList<>();
    Set<Vec3> taken = new HashSet<>();
    for (Picture picture : pictures) {
      Camera camera = picture.camera();
      Window window = target.window(camera);
      for (int row = window.top(); row < window.bottom(); row++) {
        for (int column = window.left(); column < window.right(); column++) {
          Vec3 ray = camera.ray(column, row);
          Vec3 point = camera.eye().plus(ray.times(target.hit(camera.eye(), ray)));
          if (point.isFinite() && !taken.contains(cell(point))) {
            Vec3 normal = normalAt(point);
            if (facing(point, normal, camera) > LEAST_FACING && isClearOfEdges(point, normal)) {
              taken.add(cell(point));
              average(point, normal, spots);
            }
          }
        }
      }
    }
    return List.copyOf(spots);
  }

  private void average(Vec3 point, Vec3 normal, List<Spot> spots) {
    double sharp = 0;
    double blurred = 0;
    double total = 0;
    for (Picture picture : pictures) {
      double weight = facing(point, normal, picture.camera()) - LEAST_FACING;
      if (weight > 0) {
        Vec3 pixel = picture.camera().project(point);
        if (picture.sharp().holds(pixel.x(), pixel.y())) {
          sharp += weight * picture.sharp().at(pixel.x(), pixel.y(), scratch);
          blurred += weight * picture.blurred().at(pixel.x(), pixel.y(), scratch);
          total += weight;
        }
      }
    }
    if (total > 0) {
      spots.add(Spot.of(point, normal, sharp / total, blurred / total));
    }
  }

  /** Near an edge, the face that lies nearest to a point just under the surface is another. */
  private boolean isClearOfEdges(Vec3 point, Vec3 normal) {
    return normalAt(point.minus(normal.times(EDGE_PIXELS * pixelSize))).dot(normal) > SAME_FACE;
  }

  private Vec3 normalAt(Vec3 point) {
    target.height(point.x(), point.y(), point.z(), scratch);
    return Vec3.of(scratch, 0);
  }

  private Vec3 cell(Vec3 point) {
    Vec3 scaled = point.times(1 / (SPACING_PIXELS * pixelSize));
    return new Vec3(Math.floor(scaled.x()), Math.floor(scaled.y()), Math.floor(scaled.z()));
  }

  private static double facing(Vec3 point, Vec3 normal, Camera camera) {
    return camera.eye().minus(point).normalized().dot(normal);
  }
}

package prehend.core.internal.optics;

import org.jspecify.annotations.Nullable;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Transform;
import prehend.core.geometry.Vec3;
import prehend.core.sensor.Camera;

/** One solid of a {@link RayTarget}. */
final class Piece {
  /** A box that comes nearer to a camera's plane than this may cover any pixel [m]. */
  private static final double NEAREST = 1e-3;

  private final Skin skin;
  private final @Nullable HullRaster raster;
  private final Transform ownerFromShape;
  private final Vec3 low;
  private final Vec3 high;
  private final Transform worldFromShape = new Transform();
  private final Transform cameraFromShape = new Transform();

  Piece(Solid solid) {
    skin = Skin.of(solid.shape());
    raster = solid.shape() instanceof Shape.Hull hull ? new HullRaster(hull) : null;
    ownerFromShape = Transform.of(solid.ownerFromShape());
    low = corner(solid.shape(), -1);
    high = corner(solid.shape(), 1);
    place(Transform.of(Pose.IDENTITY));
  }

  void place(Transform worldFromOwner) {
    worldFromShape.setProduct(worldFromOwner, ownerFromShape);
  }

  double entry(double x, double y, double z, Vec3 direction) {
    Transform frame = worldFromShape;
    double px = x - frame.x();
    double py = y - frame.y();
    double pz = z - frame.z();
    return skin.entry(
        frame.rotatedBack(0, px, py, pz),
        frame.rotatedBack(1, px, py, pz),
        frame.rotatedBack(2, px, py, pz),
        frame.rotatedBack(0, direction.x(), direction.y(), direction.z()),
        frame.rotatedBack(1, direction.x(), direction.y(), direction.z()),
        frame.rotatedBack(2, direction.x(), direction.y(), direction.z()));
  }

  /** As {@link Skin#height} or {@link Skin#roughHeight}, in the owner's frame. */
  double height(double x, double y, double z, boolean rough, double[] normal) {
    Transform frame = ownerFromShape;
    double px = x - frame.x();
    double py = y - frame.y();
    double pz = z - frame.z();
    double sx = frame.rotatedBack(0, px, py, pz);
    double sy = frame.rotatedBack(1, px, py, pz);
    double sz = frame.rotatedBack(2, px, py, pz);
    double height = rough ? skin.roughHeight(sx, sy, sz, normal) : skin.height(sx, sy, sz, normal);
    double nx = normal[0];
    double ny = normal[1];
    double nz = normal[2];
    for (int row = 0; row < 3; row++) {
      normal[row] = frame.rotated(row, nx, ny, nz);
    }
    return height;
  }

  /** The pixels that the shape's bounding box may cover. */
  Window window(Camera camera, Transform cameraFromWorld) {
    Transform frame = cameraFromShape;
    frame.setProduct(cameraFromWorld, worldFromShape);
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    int behind = 0;
    for (int corner = 0; corner < 8; corner++) {
      double x = ((corner & 1) == 0 ? low : high).x();
      double y = ((corner & 2) == 0 ? low : high).y();
      double z = ((corner & 4) == 0 ? low : high).z();
      double depth = frame.z() + frame.rotated(2, x, y, z);
      double column = camera.cx() + camera.fx() * (frame.x() + frame.rotated(0, x, y, z)) / depth;
      double row = camera.cy() + camera.fy() * (frame.y() + frame.rotated(1, x, y, z)) / depth;
      behind += depth < NEAREST ? 1 : 0;
      left = Math.min(left, column);
      right = Math.max(right, column);
      top = Math.min(top, row);
      bottom = Math.max(bottom, row);
    }
    if (behind > 0) {
      return behind == 8 ? Window.EMPTY : Window.of(camera);
    }
    return new Window((int) left, (int) top, (int) (right + 1), (int) (bottom + 1))
        .within(Window.of(camera));
  }

  /** Draws where the shape is nearest, and returns the window that holds what it drew. */
  Window draw(DepthImage image, Transform cameraFromWorld, int label) {
    Camera camera = image.camera();
    Window window = window(camera, cameraFromWorld);
    Transform frame = cameraFromShape;
    if (raster != null) {
      raster.draw(image, frame, window, label);
      return window;
    }
    double ox = -frame.rotatedBack(0, frame.x(), frame.y(), frame.z());
    double oy = -frame.rotatedBack(1, frame.x(), frame.y(), frame.z());
    double oz = -frame.rotatedBack(2, frame.x(), frame.y(), frame.z());
    double perColumn = 1 / camera.fx();
    for (int row = window.top(); row < window.bottom(); row++) {
      double y = (row - camera.cy()) / camera.fy();
      for (int column = window.left(); column < window.right(); column++) {
        double x = (column - camera.cx()) * perColumn;
        double depth =
            skin.entry(
                ox,
                oy,
                oz,
                frame.rotatedBack(0, x, y, 1),
                frame.rotatedBack(1, x, y, 1),
                frame.rotatedBack(2, x, y, 1));
        int pixel = row * camera.width() + column;
        if (depth < image.depths[pixel]) {
          image.depths[pixel] = (float) depth;
          image.labels[pixel] = (short) label;
        }
      }
    }
    return window;
  }

  private static Vec3 corner(Shape shape, int sign) {
    return new Vec3(
            shape.extent(Vec3.UNIT_X.times(sign)),
            shape.extent(Vec3.UNIT_Y.times(sign)),
            shape.extent(Vec3.UNIT_Z.times(sign)))
        .times(sign);
  }
}

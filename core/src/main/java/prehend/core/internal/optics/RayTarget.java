package prehend.core.internal.optics;

import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Transform;
import prehend.core.geometry.Vec3;
import prehend.core.sensor.Camera;

/**
 * A rigid body that rays can hit. A ray that starts inside one of its solids does not see that
 * solid. It belongs to one thread.
 */
public final class RayTarget {
  private final Piece[] pieces;
  private final double[] candidate = new double[3];

  /** A body of these solids, at the world's origin until it is placed. */
  public RayTarget(List<Solid> solids) {
    pieces = solids.stream().map(Piece::new).toArray(Piece[]::new);
  }

  public void place(Pose worldFromBody) {
    place(Transform.of(worldFromBody));
  }

  public void place(Transform worldFromBody) {
    for (Piece piece : pieces) {
      piece.place(worldFromBody);
    }
  }

  /** The multiple of a direction that leads from a point to the body; infinite for a miss. */
  public double hit(Vec3 origin, Vec3 direction) {
    return hit(origin.x(), origin.y(), origin.z(), direction);
  }

  /** The same, from a point given by its coordinates. */
  public double hit(double x, double y, double z, Vec3 direction) {
    double nearest = Skin.MISS;
    for (Piece piece : pieces) {
      nearest = Math.min(nearest, piece.entry(x, y, z, direction));
    }
    return nearest;
  }

  /**
   * How far a point lies outside the body, or inside if negative: exact over a face, and too small
   * beyond an edge. Overwrites three values with that face's normal. All is in the body's frame.
   */
  public double height(double x, double y, double z, double[] normal) {
    return height(x, y, z, false, normal);
  }

  /** Overwrites three values with the normal at a point of the surface, in the body's frame. */
  public void normalAt(double x, double y, double z, double[] normal) {
    height(x, y, z, true, normal);
  }

  private double height(double x, double y, double z, boolean rough, double[] normal) {
    double least = Double.POSITIVE_INFINITY;
    for (Piece piece : pieces) {
      double height = piece.height(x, y, z, rough, candidate);
      if (height < least) {
        least = height;
        System.arraycopy(candidate, 0, normal, 0, 3);
      }
    }
    return least;
  }

  /** A window outside of which the body covers no pixel. */
  public Window window(Camera camera) {
    Transform cameraFromWorld = Transform.of(camera.worldFromCamera().inverse());
    Window window = Window.EMPTY;
    for (Piece piece : pieces) {
      window = window.joined(piece.window(camera, cameraFromWorld));
    }
    return window;
  }

  /** Gives a label to the pixels at which the body is nearest, and returns its window. */
  public Window draw(DepthImage image, int label) {
    Transform cameraFromWorld = Transform.of(image.camera().worldFromCamera().inverse());
    Window window = Window.EMPTY;
    for (Piece piece : pieces) {
      window = window.joined(piece.draw(image, cameraFromWorld, label));
    }
    return window;
  }
}

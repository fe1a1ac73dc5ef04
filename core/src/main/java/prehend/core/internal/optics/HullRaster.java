package prehend.core.internal.optics;

import prehend.core.geometry.Shape;
import prehend.core.geometry.Transform;
import prehend.core.geometry.Vec3;
import prehend.core.sensor.Camera;

/**
 * Draws a hull face by face. A robot's meshes have thousands of faces, and a ray through each pixel
 * would have to be clipped against them all.
 */
final class HullRaster {
  private final Shape.Hull hull;

  /** The vertices in the camera's frame. */
  private final double[] points;

  /** For each edge of a face, the normal of the plane through it and the eye, pointing inwards. */
  private final double[] sides = new double[9];

  HullRaster(Shape.Hull hull) {
    this.hull = hull;
    points = new double[3 * hull.vertices().size()];
  }

  /** Draws the faces that the eye is in front of, within a window. */
  void draw(DepthImage image, Transform cameraFromShape, Window window, int label) {
    for (int i = 0; i < hull.vertices().size(); i++) {
      Vec3 vertex = hull.vertices().get(i);
      cameraFromShape.transform(vertex, points, 3 * i);
    }
    for (Shape.Hull.Triangle face : hull.faces()) {
      cross(face.b(), face.a(), 0);
      double volume = dot(0, face.c());
      if (volume > 0) {
        cross(face.c(), face.b(), 3);
        cross(face.a(), face.c(), 6);
        fill(image, rows(image.camera(), face, window), volume, label);
      }
    }
  }

  /** The part of a window between a face's highest and lowest corner. */
  private Window rows(Camera camera, Shape.Hull.Triangle face, Window window) {
    if (Math.min(depth(face.a()), Math.min(depth(face.b()), depth(face.c()))) <= 0) {
      return window;
    }
    double a = row(camera, face.a());
    double b = row(camera, face.b());
    double c = row(camera, face.c());
    int top = (int) Math.max(window.top(), Math.min(a, Math.min(b, c)));
    int bottom = (int) Math.min(window.bottom(), Math.max(a, Math.max(b, c)) + 1);
    return new Window(window.left(), top, window.right(), bottom);
  }

  /** A ray r meets the face if no side's product with it is negative, at volume / their sum. */
  private void fill(DepthImage image, Window window, double volume, int label) {
    Camera camera = image.camera();
    double perX = sides[0] + sides[3] + sides[6];
    for (int row = window.top(); row < window.bottom(); row++) {
      double y = (row - camera.cy()) / camera.fy();
      double first = window.left();
      double last = window.right() - 1;
      double atCentre = 0;
      for (int side = 0; side < sides.length; side += 3) {
        double rest = sides[side + 1] * y + sides[side + 2];
        double crossing = camera.cx() - camera.fx() * rest / sides[side];
        atCentre += rest;
        if (sides[side] > 0) {
          first = Math.max(first, crossing);
        } else if (sides[side] < 0) {
          last = Math.min(last, crossing);
        } else if (rest < 0) {
          last = -1;
        }
      }
      for (int column = (int) Math.ceil(first); column <= last; column++) {
        double depth = volume / (atCentre + perX * (column - camera.cx()) / camera.fx());
        int pixel = row * camera.width() + column;
        if (depth > 0 && depth < image.depths[pixel]) {
          image.depths[pixel] = (float) depth;
          image.labels[pixel] = (short) label;
        }
      }
    }
  }

  private void cross(int first, int second, int side) {
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      int k = (i + 2) % 3;
      sides[side + i] =
          points[3 * first + j] * points[3 * second + k]
              - points[3 * first + k] * points[3 * second + j];
    }
  }

  private double dot(int side, int vertex) {
    return sides[side] * points[3 * vertex]
        + sides[side + 1] * points[3 * vertex + 1]
        + sides[side + 2] * depth(vertex);
  }

  private double depth(int vertex) {
    return points[3 * vertex + 2];
  }

  private double row(Camera camera, int vertex) {
    return camera.cy() + camera.fy() * points[3 * vertex + 1] / depth(vertex);
  }
}

package prehend.perception.tracking;

import java.util.Arrays;
import prehend.core.geometry.Transform;
import prehend.core.internal.optics.DepthImage;
import prehend.core.internal.optics.RayTarget;
import prehend.core.internal.optics.Window;
import prehend.core.sensor.Camera;
import prehend.core.sensor.DepthCamera;
import prehend.perception.internal.PoseCorrection;

/** The pixels of a depth image as points in a model's frame, with their heights over it. */
final class SurfacePoints {
  private static final double DEPTH_NOISE = 0.0015;

  /** A pixel shows the robot if its depth is this near to the robot's [m]. */
  private static final double ROBOT_MARGIN = 0.01;

  /** Neighbours whose heights differ less lie on a surface that runs along the model's [m]. */
  private static final double LEVEL = 2 * DEPTH_NOISE;

  private final Camera camera;
  private final RayTarget model;
  private final double[] heights;
  private final double[] points;
  private final double[][] normals;
  private Window window = Window.EMPTY;

  SurfacePoints(Camera camera, RayTarget model) {
    this.camera = camera;
    this.model = model;
    heights = new double[camera.width() * camera.height()];
    points = new double[3 * heights.length];
    normals = new double[heights.length][3];
  }

  /** Takes the pixels of a window, but for those of the robot and those behind the model. */
  void measure(double[] depths, DepthImage robot, Transform modelFromCamera, Window window) {
    this.window = window;
    Arrays.fill(heights, Double.NaN);
    for (int row = window.top(); row < window.bottom(); row++) {
      for (int column = window.left(); column < window.right(); column++) {
        int pixel = row * camera.width() + column;
        double depth = depths[pixel] * DepthCamera.UNIT;
        if (depth > 0 && Math.abs(depth - robot.depth(pixel)) >= ROBOT_MARGIN) {
          double right = depth * (column - camera.cx()) / camera.fx();
          double down = depth * (row - camera.cy()) / camera.fy();
          measure(pixel, right, down, depth, modelFromCamera);
        }
      }
    }
  }

  /** Lets the points within a reach [m] pull the model, with the weights of Tukey's biweight. */
  void pull(double reach, PoseCorrection correction) {
    for (int row = window.top() + 1; row < window.bottom() - 1; row++) {
      for (int column = window.left() + 1; column < window.right() - 1; column++) {
        int pixel = row * camera.width() + column;
        double height = heights[pixel];
        // A neck that rises from a bottle's shoulder is near the shoulder, but not level with it.
        if (Math.abs(height) < reach && isLevel(pixel, 1) && isLevel(pixel, camera.width())) {
          double nearness = 1 - height * height / (reach * reach);
          double weight = nearness * nearness / (DEPTH_NOISE * DEPTH_NOISE);
          int at = 3 * pixel;
          correction.observe(
              points[at], points[at + 1], points[at + 2], normals[pixel], height, weight);
        }
      }
    }
  }

  private void measure(int pixel, double right, double down, double depth, Transform frame) {
    double rayX = frame.rotated(0, right, down, depth);
    double rayY = frame.rotated(1, right, down, depth);
    double rayZ = frame.rotated(2, right, down, depth);
    int at = 3 * pixel;
    points[at] = frame.x() + rayX;
    points[at + 1] = frame.y() + rayY;
    points[at + 2] = frame.z() + rayZ;
    double[] normal = normals[pixel];
    double height = model.height(points[at], points[at + 1], points[at + 2], normal);
    if (normal[0] * rayX + normal[1] * rayY + normal[2] * rayZ < 0) {
      heights[pixel] = height;
    }
  }

  private boolean isLevel(int pixel, int stride) {
    return Math.abs(heights[pixel - stride] - heights[pixel]) < LEVEL
        || Math.abs(heights[pixel + stride] - heights[pixel]) < LEVEL;
  }
}

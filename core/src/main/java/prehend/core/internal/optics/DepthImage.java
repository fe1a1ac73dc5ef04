package prehend.core.internal.optics;

import java.util.Arrays;
import prehend.core.sensor.Camera;

/** For each pixel of a camera, the nearest thing drawn so far. Pixels count row by row. */
public final class DepthImage {
  /** The label of a pixel that shows nothing. */
  public static final int NOTHING = -1;

  private final Camera camera;
  final float[] depths;
  final short[] labels;

  public DepthImage(Camera camera) {
    this.camera = camera;
    depths = new float[camera.width() * camera.height()];
    labels = new short[depths.length];
    clear();
  }

  public Camera camera() {
    return camera;
  }

  /** Along the camera's z axis [m]; infinite where there is nothing. */
  public double depth(int pixel) {
    return depths[pixel];
  }

  /** The label with which the thing at a pixel was drawn. */
  public int label(int pixel) {
    return labels[pixel];
  }

  public void clear() {
    Arrays.fill(depths, Float.POSITIVE_INFINITY);
    Arrays.fill(labels, (short) NOTHING);
  }

  /** Becomes a copy of another image of the same camera. */
  public void set(DepthImage other) {
    System.arraycopy(other.depths, 0, depths, 0, depths.length);
    System.arraycopy(other.labels, 0, labels, 0, labels.length);
  }
}

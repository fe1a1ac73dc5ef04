package prehend.core.sensor;

import java.util.Arrays;

/**
 * How a lens bends rays, in OpenCV's model, which ROS calls {@code plumb_bob} or, with k4 to k6,
 * {@code rational_polynomial}. Coordinates are x/z and y/z in the camera's frame.
 */
public record Distortion(
    double k1, double k2, double p1, double p2, double k3, double k4, double k5, double k6) {
  public static final Distortion NONE = new Distortion(0, 0, 0, 0, 0, 0, 0, 0);
  public static final int COEFFICIENTS = 8;

  /** From the first eight coefficients in OpenCV's order; those that are left out are 0. */
  public static Distortion of(double... coefficients) {
    double[] c = Arrays.copyOf(coefficients, COEFFICIENTS);
    return new Distortion(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]);
  }

  public double[] coefficients() {
    return new double[] {k1, k2, p1, p2, k3, k4, k5, k6};
  }

  /** Where the lens puts what a pinhole would put at x and y. */
  public double bentX(double x, double y) {
    double squared = x * x + y * y;
    return x * radial(squared) + 2 * p1 * x * y + p2 * (squared + 2 * x * x);
  }

  public double bentY(double x, double y) {
    double squared = x * x + y * y;
    return y * radial(squared) + 2 * p2 * x * y + p1 * (squared + 2 * y * y);
  }

  private double radial(double s) {
    return (1 + s * (k1 + s * (k2 + s * k3))) / (1 + s * (k4 + s * (k5 + s * k6)));
  }
}

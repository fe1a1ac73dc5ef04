package prehend.perception.stereo;

import boofcv.alg.filter.blur.BlurImageOps;
import boofcv.concurrency.BoofConcurrency;
import boofcv.struct.image.GrayF32;
import java.util.Arrays;
import prehend.core.io.InputException;
import prehend.core.sensor.Camera;
import prehend.core.sensor.Distortion;
import prehend.core.sensor.GreyImage;

/**
 * A picture made ready: halved, as in the paper, and freed of the lens's distortion. Its values are
 * logarithms of brightness, so that more light only adds a constant.
 */
record Picture(Camera camera, Layer sharp, Layer blurred) {
  private static final double BLUR_PIXELS = 1.3;
  private static final int BLUR_RADIUS = 3;

  /** Keeps the noise of nearly black pixels from growing without bound. */
  private static final double DARK = 16;

  /** By the sum of four pixels. */
  private static final double[] LOGARITHMS = new double[4 * 255 + 1];

  static {
    Arrays.setAll(LOGARITHMS, sum -> Math.log(sum + DARK));
    // BoofCV's own threads would list features in an order that differs from run to run.
    BoofConcurrency.USE_CONCURRENT = false;
  }

  static Picture of(GreyImage image, Camera full, Distortion lens) {
    if (image.width() != full.width() || image.height() != full.height()) {
      throw new InputException(
          "a picture has " + image.width() + "x" + image.height() + " pixels",
          "Use pictures of the calibrated size, " + full.width() + "x" + full.height());
    }
    Camera camera = full.halved();
    GrayF32 halved = new GrayF32(camera.width(), camera.height());
    for (int row = 0; row < camera.height(); row++) {
      for (int column = 0; column < camera.width(); column++) {
        int upper = 2 * (row * image.width() + column);
        int lower = upper + image.width();
        int sum =
            image.grey(upper) + image.grey(upper + 1) + image.grey(lower) + image.grey(lower + 1);
        halved.data[row * camera.width() + column] = (float) LOGARITHMS[sum];
      }
    }
    GrayF32 sharp = lens.equals(Distortion.NONE) ? halved : straightened(halved, camera, lens);
    GrayF32 blurred = BlurImageOps.gaussian(sharp, null, BLUR_PIXELS, BLUR_RADIUS, null);
    return new Picture(camera, new Layer(sharp), new Layer(blurred));
  }

  private static GrayF32 straightened(GrayF32 bent, Camera camera, Distortion lens) {
    Layer source = new Layer(bent);
    GrayF32 straight = bent.createSameShape();
    double[] unused = new double[2];
    for (int row = 0; row < camera.height(); row++) {
      double y = (row - camera.cy()) / camera.fy();
      for (int column = 0; column < camera.width(); column++) {
        double x = (column - camera.cx()) / camera.fx();
        double u = camera.cx() + camera.fx() * lens.bentX(x, y);
        double v = camera.cy() + camera.fy() * lens.bentY(x, y);
        straight.data[row * camera.width() + column] =
            (float) (source.holds(u, v) ? source.at(u, v, unused) : LOGARITHMS[0]);
      }
    }
    return straight;
  }
}

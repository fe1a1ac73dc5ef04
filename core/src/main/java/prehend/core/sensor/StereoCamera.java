package prehend.core.sensor;

/**
 * Takes a pair of grey pictures when it is triggered. Each value holds four pixels as a 32-bit
 * integer, so a reading takes no more room in a log than its pictures.
 */
public record StereoCamera(String name, StereoCalibration calibration) implements ImageSensor {
  private static final int PIXELS_PER_VALUE = Integer.BYTES;

  /** A preview shows one pixel in this many, across and down. */
  private static final int PREVIEW_STEP = 4;

  public StereoCamera {
    if (calibration.left().width() != calibration.right().width()
        || calibration.left().height() != calibration.right().height()) {
      throw new IllegalArgumentException("the cameras of \"" + name + "\" differ in size");
    }
  }

  @Override
  public int size() {
    return 2 * ((pixels() + PIXELS_PER_VALUE - 1) / PIXELS_PER_VALUE);
  }

  @Override
  public double rate() {
    return 0;
  }

  /** For robots: overwrites a reading's values with two pictures of the calibrated size. */
  public void pack(StereoPair pair, double[] values) {
    pack(pair.left(), values, 0);
    pack(pair.right(), values, size() / 2);
  }

  /** The pictures in a reading's values. */
  public StereoPair unpack(double[] values) {
    return new StereoPair(unpack(values, 0), unpack(values, size() / 2));
  }

  @Override
  public int imageWidth() {
    return 2 * (calibration.left().width() / PREVIEW_STEP);
  }

  @Override
  public int imageHeight() {
    return calibration.left().height() / PREVIEW_STEP;
  }

  @Override
  public byte[] rgb(double[] values) {
    int across = imageWidth() / 2;
    byte[] rgb = new byte[3 * imageWidth() * imageHeight()];
    for (int at = 0; at < rgb.length; at += 3) {
      int column = at / 3 % imageWidth();
      int row = at / 3 / imageWidth();
      int pixel = PREVIEW_STEP * (row * calibration.left().width() + column % across);
      byte grey = grey(values, column < across ? 0 : values.length / 2, pixel);
      rgb[at] = grey;
      rgb[at + 1] = grey;
      rgb[at + 2] = grey;
    }
    return rgb;
  }

  private int pixels() {
    return calibration.left().width() * calibration.left().height();
  }

  private void pack(GreyImage image, double[] values, int offset) {
    if (image.width() != calibration.left().width()
        || image.height() != calibration.left().height()) {
      throw new IllegalArgumentException("a picture is not of the size of \"" + name + "\"");
    }
    int pixels = pixels();
    for (int first = 0; first < pixels; first += PIXELS_PER_VALUE) {
      int packed = 0;
      for (int i = 0; i < PIXELS_PER_VALUE && first + i < pixels; i++) {
        packed |= image.grey(first + i) << (Byte.SIZE * i);
      }
      values[offset + first / PIXELS_PER_VALUE] = packed;
    }
  }

  private GreyImage unpack(double[] values, int offset) {
    byte[] pixels = new byte[pixels()];
    for (int pixel = 0; pixel < pixels.length; pixel++) {
      pixels[pixel] = grey(values, offset, pixel);
    }
    return new GreyImage(calibration.left().width(), calibration.left().height(), pixels);
  }

  private static byte grey(double[] values, int offset, int pixel) {
    int packed = (int) values[offset + pixel / PIXELS_PER_VALUE];
    return (byte) (packed >> (Byte.SIZE * (pixel % PIXELS_PER_VALUE)));
  }
}

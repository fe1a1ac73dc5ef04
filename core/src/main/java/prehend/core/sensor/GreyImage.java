package prehend.core.sensor;

import java.util.Arrays;

/** An 8-bit picture whose pixels count row by row from the top. */
public final class GreyImage {
  private final int width;
  private final int height;
  private final byte[] pixels;

  /** Wraps unsigned bytes without copying them. */
  public GreyImage(int width, int height, byte[] pixels) {
    if (width < 1 || height < 1 || pixels.length != (long) width * height) {
      throw new IllegalArgumentException(
          pixels.length + " bytes are no picture of " + width + "x" + height);
    }
    this.width = width;
    this.height = height;
    this.pixels = pixels;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** From 0 for black to 255 for white. */
  public int grey(int pixel) {
    return Byte.toUnsignedInt(pixels[pixel]);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof GreyImage image
        && width == image.width
        && Arrays.equals(pixels, image.pixels);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(pixels);
  }
}

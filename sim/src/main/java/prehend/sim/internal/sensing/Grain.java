package prehend.sim.internal.sensing;

import java.util.random.RandomGenerator;

/** Pixel noise. Each row takes a random stretch of one table, which is far cheaper than drawing. */
final class Grain {
  private static final int STRETCHES = 1 << 14;
  private static final double DEVIATION = 2;

  private final RandomGenerator random;
  private final int width;
  private final int[] table;

  /** For pictures of a width, with a factor on the usual noise. */
  Grain(int width, double factor, RandomGenerator random) {
    this.random = random;
    this.width = width;
    table = new int[STRETCHES + width];
    for (int i = 0; i < table.length; i++) {
      table[i] = (int) Math.rint(factor * DEVIATION * random.nextGaussian());
    }
  }

  void addTo(byte[] pixels) {
    for (int start = 0; start < pixels.length; start += width) {
      int stretch = random.nextInt(STRETCHES);
      for (int i = 0; i < width; i++) {
        int grey = Byte.toUnsignedInt(pixels[start + i]) + table[stretch + i];
        pixels[start + i] = (byte) Math.max(0, Math.min(Painter.WHITE, grey));
      }
    }
  }
}

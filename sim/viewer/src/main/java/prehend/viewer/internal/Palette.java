package prehend.viewer.internal;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** At most 255 colours that stand for those of some pictures, by median cut. */
final class Palette {
  /** The index that is left over, for pixels that stay as they were. */
  static final int TRANSPARENT = 255;

  /** Colours are told apart by this many bits of each channel. */
  private static final int BITS = 7;

  private static final int DROPPED = 8 - BITS;

  private final int[] colours;
  private final short[] nearest = new short[1 << (3 * BITS)];

  /** A colour, with a weight that grows slowly with its count so that small things keep theirs. */
  private record Shade(int rgb, double weight) {}

  /** Some shades, their mean, and the channel along which they spread most. */
  private record Box(List<Shade> shades, int mean, int channel, double spread) {
    static Box of(List<Shade> shades) {
      double weight = shades.stream().mapToDouble(Shade::weight).sum();
      int mean = 0;
      int widest = 0;
      double spread = 0;
      for (int channel = 0; channel < 3; channel++) {
        double sum = 0;
        double squares = 0;
        for (Shade shade : shades) {
          int level = level(shade.rgb, channel);
          sum += shade.weight * level;
          squares += shade.weight * level * level;
        }
        mean |= (int) Math.round(sum / weight) << (8 * channel);
        if (shades.size() > 1 && squares - sum * sum / weight > spread) {
          spread = squares - sum * sum / weight;
          widest = channel;
        }
      }
      return new Box(shades, mean, widest, spread);
    }
  }

  Palette(List<BufferedImage> samples) {
    List<Box> boxes = new ArrayList<>(List.of(Box.of(shades(samples))));
    while (boxes.size() < TRANSPARENT) {
      Box box = Collections.max(boxes, Comparator.comparingDouble(Box::spread));
      if (box.spread == 0) {
        break;
      }
      List<Shade> sorted = new ArrayList<>(box.shades);
      sorted.sort(Comparator.comparingInt(shade -> level(shade.rgb, box.channel)));
      long below =
          sorted.stream()
              .filter(s -> level(s.rgb, box.channel) < level(box.mean, box.channel))
              .count();
      int cut = (int) Math.max(1, Math.min(sorted.size() - 1, below));
      boxes.remove(box);
      boxes.add(Box.of(sorted.subList(0, cut)));
      boxes.add(Box.of(sorted.subList(cut, sorted.size())));
    }
    colours = boxes.stream().mapToInt(Box::mean).toArray();
    Arrays.fill(nearest, (short) -1);
  }

  IndexColorModel model() {
    return new IndexColorModel(
        8,
        TRANSPARENT + 1,
        Arrays.copyOf(colours, TRANSPARENT + 1),
        0,
        false,
        TRANSPARENT,
        DataBuffer.TYPE_BYTE);
  }

  /** Each pixel's colour, row by row. */
  byte[] indices(BufferedImage picture) {
    int[] pixels = pixels(picture);
    byte[] indices = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      int key = key(pixels[i]);
      if (nearest[key] < 0) {
        nearest[key] = search(rgb(key));
      }
      indices[i] = (byte) nearest[key];
    }
    return indices;
  }

  private short search(int rgb) {
    short best = 0;
    int least = Integer.MAX_VALUE;
    for (short i = 0; i < colours.length; i++) {
      int squares = 0;
      for (int channel = 0; channel < 3; channel++) {
        int difference = level(rgb, channel) - level(colours[i], channel);
        squares += difference * difference;
      }
      if (squares < least) {
        least = squares;
        best = i;
      }
    }
    return best;
  }

  private static List<Shade> shades(List<BufferedImage> samples) {
    int[] counts = new int[1 << (3 * BITS)];
    samples.forEach(sample -> Arrays.stream(pixels(sample)).forEach(rgb -> counts[key(rgb)]++));
    return IntStream.range(0, counts.length)
        .filter(key -> counts[key] > 0)
        .mapToObj(key -> new Shade(rgb(key), Math.pow(counts[key], 0.75)))
        .toList();
  }

  private static int[] pixels(BufferedImage picture) {
    return ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
  }

  private static int level(int rgb, int channel) {
    return rgb >> (8 * channel) & 0xFF;
  }

  private static int key(int rgb) {
    return level(rgb, 2) >> DROPPED << (2 * BITS)
        | level(rgb, 1) >> DROPPED << BITS
        | level(rgb, 0) >> DROPPED;
  }

  private static int rgb(int key) {
    int mask = (1 << BITS) - 1;
    return ((key >> (2 * BITS)) << 16 | (key >> BITS & mask) << 8 | (key & mask)) << DROPPED;
  }
}

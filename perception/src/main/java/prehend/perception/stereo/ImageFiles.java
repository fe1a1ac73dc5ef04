package prehend.perception.stereo;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;
import prehend.core.io.OutputFiles;
import prehend.core.sensor.GreyImage;

/** Pictures as files. */
public final class ImageFiles {
  private static final int LIMIT_MEBIBYTES = 64;
  private static final int SHORTEST_SIDE = 32;
  private static final int LONGEST_SIDE = 4096;
  private static final String REMEDY = "Save it as PNG, JPEG, BMP or TIFF";

  private ImageFiles() {}

  /** Reads PNG, JPEG, BMP or TIFF; colours become grey. */
  public static GreyImage read(Path file) {
    byte[] bytes = InputFiles.readBytes(file, LIMIT_MEBIBYTES);
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new InputException(file, "this is not a picture of a known kind", REMEDY);
      }
      ImageReader reader = readers.next();
      reader.setInput(in);
      checkSize(file, reader.getWidth(0), reader.getHeight(0));
      return grey(reader.read(0));
    } catch (InputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException broken) {
      // The JDK's decoders report damage with unchecked exceptions of many kinds.
      throw new InputException(file, "this picture is damaged", REMEDY);
    }
  }

  /** Writes PNG. */
  public static void write(Path file, GreyImage image) {
    BufferedImage out =
        new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_BYTE_GRAY);
    for (int pixel = 0; pixel < image.width() * image.height(); pixel++) {
      out.getRaster().getDataBuffer().setElem(pixel, image.grey(pixel));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(out, "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    OutputFiles.write(file, bytes.toByteArray());
  }

  private static void checkSize(Path file, int width, int height) {
    if (Math.min(width, height) < SHORTEST_SIDE || Math.max(width, height) > LONGEST_SIDE) {
      throw new InputException(
          file,
          "this picture has " + width + "x" + height + " pixels",
          "Use one with sides of " + SHORTEST_SIDE + " to " + LONGEST_SIDE);
    }
  }

  private static GreyImage grey(BufferedImage image) {
    // Asking a grey picture for its colours would bend its levels by a gamma curve.
    boolean isGrey = image.getColorModel().getNumColorComponents() == 1;
    double white = (1L << image.getSampleModel().getSampleSize(0)) - 1;
    byte[] pixels = new byte[image.getWidth() * image.getHeight()];
    for (int pixel = 0; pixel < pixels.length; pixel++) {
      int column = pixel % image.getWidth();
      int row = pixel / image.getWidth();
      double level =
          isGrey
              ? 255 * image.getRaster().getSample(column, row, 0) / white
              : luma(image.getRGB(column, row));
      pixels[pixel] = (byte) Math.round(level);
    }
    return new GreyImage(image.getWidth(), image.getHeight(), pixels);
  }

  /** By ITU-R BT.601, as in OpenCV. */
  private static double luma(int rgb) {
    return 0.299 * ((rgb >> 16) & 0xFF) + 0.587 * ((rgb >> 8) & 0xFF) + 0.114 * (rgb & 0xFF);
  }
}

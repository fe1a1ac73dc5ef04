package prehend.viewer.internal;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes an animation that loops. Each frame after the first holds only what has changed. */
final class Gif {
  /** For how long a frame shows [s]; the format counts in hundredths. */
  static final double FRAME_TIME = 0.08;

  /** The last frame shows for longer, so that the end can be read [s]. */
  private static final double LAST_FRAME_TIME = 1.5;

  private static final int SAMPLES = 5;
  private static final String METADATA = "javax_imageio_gif_image_1.0";

  private Gif() {}

  /** The pictures have whole numbers for pixels, and all one size. Some are asked for twice. */
  static byte[] encode(int frames, IntFunction<BufferedImage> pictures) throws IOException {
    Palette palette =
        new Palette(
            IntStream.range(0, SAMPLES)
                .map(i -> i * (frames - 1) / (SAMPLES - 1))
                .distinct()
                .mapToObj(pictures)
                .toList());
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      byte[] shown = {};
      for (int i = 0; i < frames; i++) {
        BufferedImage picture = pictures.apply(i);
        byte[] indices = palette.indices(picture);
        BufferedImage change =
            new BufferedImage(
                picture.getWidth(),
                picture.getHeight(),
                BufferedImage.TYPE_BYTE_INDEXED,
                palette.model());
        byte[] changed = ((DataBufferByte) change.getRaster().getDataBuffer()).getData();
        for (int p = 0; p < indices.length; p++) {
          changed[p] = i > 0 && indices[p] == shown[p] ? (byte) Palette.TRANSPARENT : indices[p];
        }
        shown = indices;
        var plain = writer.getDefaultWriteParam();
        plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        IIOMetadata metadata =
            writer.getDefaultImageMetadata(new ImageTypeSpecifier(change), plain);
        metadata.mergeTree(METADATA, timing(i == 0, i + 1 < frames ? FRAME_TIME : LAST_FRAME_TIME));
        writer.writeToSequence(new IIOImage(change, null, metadata), plain);
      }
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  private static IIOMetadataNode timing(boolean first, double seconds) {
    IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
    control.setAttribute("disposalMethod", "doNotDispose");
    control.setAttribute("userInputFlag", "FALSE");
    control.setAttribute("transparentColorFlag", "TRUE");
    control.setAttribute("transparentColorIndex", "" + Palette.TRANSPARENT);
    control.setAttribute("delayTime", "" + Math.round(100 * seconds));
    IIOMetadataNode root = new IIOMetadataNode(METADATA);
    root.appendChild(control);
    if (first) {
      IIOMetadataNode forever = new IIOMetadataNode("ApplicationExtension");
      forever.setAttribute("applicationID", "NETSCAPE");
      forever.setAttribute("authenticationCode", "2.0");
      forever.setUserObject(new byte[] {1, 0, 0});
      root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(forever);
    }
    return root;
  }
}

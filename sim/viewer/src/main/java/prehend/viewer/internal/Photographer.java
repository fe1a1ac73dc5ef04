package prehend.viewer.internal;

import com.jme3.renderer.Renderer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.util.BufferUtils;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.OptionalDouble;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import prehend.core.io.OutputFiles;
import prehend.sim.internal.view.ViewRequest;

/** Takes screenshots and animations of a finished film, without the window. */
final class Photographer {
  /** Unless a speed is given, an animation is sped up to last no longer than this [s]. */
  private static final double USUAL_LENGTH = 12;

  /** No animation lasts longer [s]. */
  private static final double LONGEST = 120;

  private final Renderer renderer;
  private final Studio studio;
  private final Overlays overlays;
  private final Film film;
  private final Orbit orbit;
  private final FrameBuffer smoothed;
  private final FrameBuffer resolved;
  private final ByteBuffer bytes;

  Photographer(Renderer renderer, Studio studio, Overlays overlays, Film film, Orbit orbit) {
    this.renderer = renderer;
    this.studio = studio;
    this.overlays = overlays;
    this.film = film;
    this.orbit = orbit;
    smoothed = buffer(Screen.SAMPLES);
    resolved = buffer(1);
    bytes = BufferUtils.createByteBuffer(4 * orbit.width() * orbit.height());
  }

  /** Writes the pictures that a request asks for. */
  void deliver(ViewRequest request) {
    try {
      if (request.screenshot().isPresent()) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
          ImageIO.write(picture(request.screenshotTime(), ""), "png", out);
        }
        OutputFiles.write(request.screenshot().get(), png.toByteArray());
      }
      if (request.animation().isPresent()) {
        OutputFiles.write(request.animation().get(), animation(request.speed()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private byte[] animation(OptionalDouble given) throws IOException {
    double length = film.end() - film.start();
    double speed = Math.max(length / LONGEST, given.orElse(Math.max(1, length / USUAL_LENGTH)));
    double step = speed * Gif.FRAME_TIME;
    return Gif.encode(
        1 + (int) Math.ceil(length / step),
        frame -> picture(film.start() + frame * step, Pen.times(speed)));
  }

  private BufferedImage picture(double time, String status) {
    Frame frame = film.at(time);
    studio.draw(frame, orbit, smoothed);
    // The copy leaves this binding as it finds it, and the reading relies on it.
    renderer.setFrameBuffer(resolved);
    renderer.copyFrameBuffer(smoothed, resolved, true, false);
    renderer.readFrameBufferWithFormat(resolved, bytes.clear(), Image.Format.BGRA8);
    int width = orbit.width();
    BufferedImage picture = new BufferedImage(width, orbit.height(), BufferedImage.TYPE_INT_RGB);
    int[] pixels = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
    var rows = bytes.clear().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    // OpenGL starts at the bottom.
    for (int row = orbit.height() - 1; row >= 0; row--) {
      rows.get(pixels, row * width, width);
    }
    Graphics2D graphics = picture.createGraphics();
    overlays.draw(new Pen(graphics, orbit), film, frame, status, "");
    graphics.dispose();
    return picture;
  }

  private FrameBuffer buffer(int samples) {
    FrameBuffer buffer = new FrameBuffer(orbit.width(), orbit.height(), samples);
    buffer.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.RGBA8));
    buffer.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.Depth));
    return buffer;
  }
}

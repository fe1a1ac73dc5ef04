package prehend.hardware.internal.ros;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import prehend.core.sensor.Camera;
import prehend.core.sensor.GreyImage;
import prehend.core.sensor.StereoCamera;
import prehend.core.sensor.StereoPair;

/** One camera of a stereo pair, under the names that ROS's stereo tools use. */
final class StereoForm implements Form {
  private static final String GREY = "mono8";
  private static final Map<String, Integer> ENCODINGS = Map.of(GREY, 1, "rgb8", 3, "bgr8", 3);

  /** Pictures whose stamps differ by less make a pair [ns]. */
  private static final long TOGETHER = 50_000_000;

  private final StereoCamera camera;
  private final boolean isLeft;
  private final Map<Boolean, Shot> unpaired;

  private StereoForm(StereoCamera camera, boolean isLeft, Map<Boolean, Shot> unpaired) {
    this.camera = camera;
    this.isLeft = isLeft;
    this.unpaired = unpaired;
  }

  static List<Form> sides(StereoCamera camera) {
    Map<Boolean, Shot> unpaired = new HashMap<>();
    return List.of(new StereoForm(camera, true, unpaired), new StereoForm(camera, false, unpaired));
  }

  @Override
  public String type() {
    return Picture.TYPE;
  }

  @Override
  public String suffix() {
    return isLeft ? "/left/image_raw" : "/right/image_raw";
  }

  @Override
  public void decode(JsonNode message, Consumer<double[]> readings) {
    Shot own = new Shot(grey(message), Dialect.stamp(message));
    Shot other = unpaired.get(!isLeft);
    unpaired.put(isLeft, own);
    if (other != null && Math.abs(other.stamp - own.stamp) < TOGETHER) {
      unpaired.clear();
      double[] values = new double[camera.size()];
      camera.pack(
          isLeft ? new StereoPair(own.image, other.image) : new StereoPair(other.image, own.image),
          values);
      readings.accept(values);
    }
  }

  @Override
  public ObjectNode encode(double[] values, ObjectNode header) {
    StereoPair pair = camera.unpack(values);
    GreyImage image = isLeft ? pair.left() : pair.right();
    byte[] pixels = new byte[image.width() * image.height()];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (byte) image.grey(i);
    }
    return Picture.message(header, camera.calibration().left(), GREY, pixels);
  }

  /** Green counts twice, so the order of red and blue does not matter. */
  private GreyImage grey(JsonNode message) {
    Camera size = camera.calibration().left();
    Picture picture = Picture.of(message, size, ENCODINGS);
    int step = picture.bytesPerPixel() / 2;
    byte[] pixels = new byte[size.width() * size.height()];
    for (int i = 0; i < pixels.length; i++) {
      int at = picture.at(i % size.width(), i / size.width());
      pixels[i] =
          (byte)
              ((picture.byteAt(at) + 2 * picture.byteAt(at + step) + picture.byteAt(at + 2 * step))
                  / 4);
    }
    return new GreyImage(size.width(), size.height(), pixels);
  }

  private record Shot(GreyImage image, long stamp) {}
}

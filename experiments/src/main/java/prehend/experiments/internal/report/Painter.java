package prehend.experiments.internal.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.internal.log.Scenery.Prop;
import prehend.core.internal.optics.DepthImage;
import prehend.core.internal.optics.RayTarget;
import prehend.core.sensor.Camera;

/** Draws a log's scenery by casting rays, so it needs no display. */
final class Painter {
  static final int WIDTH = 440;
  static final int HEIGHT = 330;

  private static final int SKY = 0xEEF2F6;
  private static final double AMBIENT = 0.5;
  private static final double SUNLIGHT = 0.6;

  /** A pixel in front of a jump in depth of this share is an outline, and so much darker. */
  private static final double JUMP = 0.02;

  private static final double OUTLINE = 0.6;

  private final List<Prop> props;
  private final List<RayTarget> bodies;
  private final DepthImage view;
  private final Vec3 sun;
  private final int[] colours = new int[WIDTH * HEIGHT];
  private final double[] normal = new double[3];

  Painter(List<Prop> props, Viewpoint viewpoint) {
    this.props = props;
    bodies = props.stream().map(prop -> new RayTarget(prop.solids())).toList();
    view = new DepthImage(viewpoint.camera(viewpoint.towardsEye(), WIDTH, HEIGHT));
    sun = viewpoint.direction(0.3, 0.9);
  }

  /** A PNG picture of the props at these poses. */
  byte[] paint(List<Pose> poses) {
    view.clear();
    for (int p = 0; p < bodies.size(); p++) {
      bodies.get(p).place(poses.get(p));
      bodies.get(p).draw(view, p);
    }
    List<Light> lights = poses.stream().map(pose -> Light.on(pose, view.camera(), sun)).toList();
    for (int pixel = 0; pixel < colours.length; pixel++) {
      int prop = view.label(pixel);
      colours[pixel] =
          prop == DepthImage.NOTHING
              ? SKY
              : shaded(props.get(prop).colour(), brightness(pixel, lights.get(prop)));
    }
    return png();
  }

  private double brightness(int pixel, Light light) {
    int column = pixel % WIDTH;
    int row = pixel / WIDTH;
    double depth = view.depth(pixel);
    bodies
        .get(view.label(pixel))
        .normalAt(
            light.eye.x()
                + depth * (light.corner.x() + column * light.right.x() + row * light.down.x()),
            light.eye.y()
                + depth * (light.corner.y() + column * light.right.y() + row * light.down.y()),
            light.eye.z()
                + depth * (light.corner.z() + column * light.right.z() + row * light.down.z()),
            normal);
    double facing =
        normal[0] * light.sun.x() + normal[1] * light.sun.y() + normal[2] * light.sun.z();
    return (AMBIENT + SUNLIGHT * Math.max(0, facing))
        * (isOutline(pixel, column, row) ? OUTLINE : 1);
  }

  private boolean isOutline(int pixel, int column, int row) {
    if (column == 0 || row == 0 || column == WIDTH - 1 || row == HEIGHT - 1) {
      return false;
    }
    double behind =
        Math.max(
            Math.max(view.depth(pixel - 1), view.depth(pixel + 1)),
            Math.max(view.depth(pixel - WIDTH), view.depth(pixel + WIDTH)));
    return behind > (1 + JUMP) * view.depth(pixel);
  }

  private static int shaded(int colour, double brightness) {
    int result = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      result |= Math.min(255, (int) ((colour >> shift & 255) * brightness)) << shift;
    }
    return result;
  }

  private byte[] png() {
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, WIDTH, HEIGHT, colours);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** In a prop's frame: the eye, the first pixel's ray, its steps per pixel, and the sun. */
  private record Light(Vec3 eye, Vec3 corner, Vec3 right, Vec3 down, Vec3 sun) {
    static Light on(Pose worldFromProp, Camera camera, Vec3 sun) {
      Pose propFromWorld = worldFromProp.inverse();
      Camera local = camera.at(propFromWorld.times(camera.worldFromCamera()));
      Vec3 corner = local.ray(0, 0);
      return new Light(
          local.eye(),
          corner,
          local.ray(1, 0).minus(corner),
          local.ray(0, 1).minus(corner),
          propFromWorld.orientation().rotate(sun));
    }
  }
}

package prehend.sim.internal.sensing;

import java.util.Arrays;
import java.util.List;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.internal.optics.DepthImage;
import prehend.core.internal.optics.RayTarget;
import prehend.core.internal.optics.Window;
import prehend.core.sensor.Camera;
import prehend.core.sensor.GreyImage;

/** One object alone before a backdrop, for {@link prehend.sim.Studio}. */
public final class StudioView {
  private static final byte BACKDROP = 110;

  private final String name;
  private final Painter painter;

  public StudioView(String name, List<Solid> solids) {
    this.name = name;
    painter = new Painter(new RayTarget(solids), Texture.pattern(name));
  }

  public GreyImage photograph(Camera camera) {
    DepthImage image = new DepthImage(camera);
    Window window = painter.target().draw(image, 0);
    byte[] pixels = new byte[camera.width() * camera.height()];
    Arrays.fill(pixels, BACKDROP);
    Vec3 towards = camera.eye().normalized();
    painter.paint(Pose.IDENTITY, new Lighting(0.7, 0.2, towards), image, window, 0, pixels);
    new Grain(camera.width(), 1, Seeds.stream(0, "photograph of " + name)).addTo(pixels);
    return new GreyImage(camera.width(), camera.height(), pixels);
  }
}

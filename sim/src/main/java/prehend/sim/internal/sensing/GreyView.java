package prehend.sim.internal.sensing;

import java.util.Arrays;
import java.util.List;
import prehend.core.internal.optics.DepthImage;
import prehend.core.internal.optics.Window;
import prehend.core.sensor.Camera;
import prehend.core.sensor.GreyImage;
import prehend.sim.Body;

/** One camera's pictures of a scene. The fixtures never move, so they are rendered only once. */
final class GreyView {
  private static final byte BACKDROP = 40;

  private final List<Visible> bodies;
  private final List<Painter> painters;
  private final Lighting light;
  private final Grain grain;
  private final DepthImage fixtures;
  private final byte[] background;
  private final DepthImage depths;

  GreyView(Camera camera, List<Visible> bodies, Lighting light, Grain grain) {
    this.bodies = bodies;
    this.light = light;
    this.grain = grain;
    painters = bodies.stream().map(it -> new Painter(it.target(), Texture.of(it.body()))).toList();
    fixtures = new DepthImage(camera);
    depths = new DepthImage(camera);
    background = new byte[camera.width() * camera.height()];
    Arrays.fill(background, BACKDROP);
    render(true, fixtures, background);
  }

  GreyImage take() {
    byte[] pixels = background.clone();
    depths.set(fixtures);
    render(false, depths, pixels);
    grain.addTo(pixels);
    return new GreyImage(depths.camera().width(), depths.camera().height(), pixels);
  }

  private void render(boolean fixed, DepthImage image, byte[] pixels) {
    Window[] windows = new Window[bodies.size()];
    for (int i = 0; i < windows.length; i++) {
      Visible it = bodies.get(i);
      it.follow();
      boolean wanted = fixed == (it.body().kind() == Body.Kind.FIXTURE);
      windows[i] = wanted ? it.target().draw(image, i) : Window.EMPTY;
    }
    for (int i = 0; i < windows.length; i++) {
      painters.get(i).paint(bodies.get(i).body().pose(), light, image, windows[i], i, pixels);
    }
  }
}

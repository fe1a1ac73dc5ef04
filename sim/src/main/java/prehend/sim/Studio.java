package prehend.sim;

import java.util.List;
import prehend.core.geometry.Solid;
import prehend.core.sensor.Camera;
import prehend.core.sensor.GreyImage;
import prehend.sim.internal.sensing.StudioView;

/**
 * Photographs one object before a plain backdrop, as is done beforehand to learn its looks for a
 * stereo camera. It belongs to one thread.
 */
public final class Studio {
  private final StudioView view;

  /** An object has the same pattern here as in every scene that gives it this name. */
  public Studio(String name, List<Solid> solids) {
    view = new StudioView(name, List.copyOf(solids));
  }

  /** The object's frame is the world's, and it is lit from around and from the camera. */
  public GreyImage photograph(Camera camera) {
    return view.photograph(camera);
  }
}

package prehend.sim.internal.view;

import java.util.ServiceLoader;
import prehend.core.io.InputException;

/** Draws runs. It is found as a service. */
public interface Viewer {
  /** Gets ready to draw. Without a display or OpenGL, this is an input error. */
  Show open(ViewRequest request);

  /** The viewer on the class path. */
  static Viewer find() {
    return ServiceLoader.load(Viewer.class)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "the viewer is not on the class path",
                    "Start Prehend with its launcher, or add the module prehend-viewer"));
  }
}

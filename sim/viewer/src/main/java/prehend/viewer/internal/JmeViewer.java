package prehend.viewer.internal;

import org.lwjgl.system.Platform;
import prehend.core.io.InputException;
import prehend.sim.internal.view.Show;
import prehend.sim.internal.view.ViewRequest;
import prehend.sim.internal.view.Viewer;

/** The viewer that jMonkeyEngine draws. */
public final class JmeViewer implements Viewer {
  private static final String ALTERNATIVE =
      "Use --out DIR, which leaves a report.html and a log to replay elsewhere. --screenshot and --record"
          + " of a simulation or a replay need only xvfb-run (Debian: apt install xvfb xauth)";

  @Override
  public Show open(ViewRequest request) {
    if (Platform.get() == Platform.LINUX && isUnset("DISPLAY") && isUnset("WAYLAND_DISPLAY")) {
      throw new InputException("there is no display to draw on", ALTERNATIVE);
    }
    // Java 2D only draws into images here, and its own connection to the display would be in the
    // way.
    System.setProperty("java.awt.headless", "true");
    try {
      return new JmeShow(request);
    } catch (Screen.Failure e) {
      throw new InputException(
          "there is no display with OpenGL 3.2 to draw on (" + e.getMessage() + ")", ALTERNATIVE);
    }
  }

  static boolean isUnset(String variable) {
    return System.getenv().getOrDefault(variable, "").isEmpty();
  }
}

package prehend.sim.internal.view;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * What to show, and which pictures to leave.
 *
 * @param width of the window and the pictures [pixels]
 * @param camera none or the first of: azimuth and elevation [degrees], distance, and the x, y and z
 *     that it looks at [m]
 * @param speed of the window and the animation, in seconds of the run per second
 * @param screenshotTime on the robot's clock [s]; the run's end if it is later
 */
public record ViewRequest(
    String title,
    Window window,
    int width,
    int height,
    List<Double> camera,
    Set<Overlay> overlays,
    OptionalDouble speed,
    Optional<Path> screenshot,
    double screenshotTime,
    Optional<Path> animation) {
  /** The bounds of the speed. */
  public static final double SLOWEST = 1.0 / 16;

  public static final double FASTEST = 64;

  public ViewRequest {
    camera = List.copyOf(camera);
    overlays = Set.copyOf(overlays);
  }

  /** Whether there is a window, and for how long. */
  public enum Window {
    NONE,
    UNTIL_THE_END,
    UNTIL_CLOSED
  }
}

package prehend.sim.internal.view;

import org.jspecify.annotations.Nullable;
import prehend.core.geometry.Vec3;

/** A person who leads a simulated arm with mouse and keys. */
public interface Guide {
  /** What the person has done since the last call. */
  Nudge takeNudge();

  /**
   * Waits for one of the keys {@code g}, {@code x} and {@code q}, or for Enter, which is the empty
   * string. Null once the window is closed. All guides of a show share their keys.
   */
  @Nullable String nextKey();

  /**
   * A change to where the tool should be.
   *
   * @param shift in the world [m]
   * @param turn about the vertical [rad]
   * @param held whether the mouse still has hold of the arm
   */
  record Nudge(Vec3 shift, double turn, boolean held) {}
}

package prehend.worlds.internal;

/** The part of a gesture in which one thing changes, from 0 to 1. */
public record Window(double from, double until) {
  public static final Window WHOLE = new Window(0, 1);

  /** The speed rises during this share of the window, and falls during as much. */
  private static final double RAMP = 0.2;

  /** How much of the change is done at a share of the gesture. */
  public double share(double progress) {
    double within = Math.max(0, Math.min(1, (progress - from) / (until - from)));
    return within <= 0.5 ? firstHalf(within) : 1 - firstHalf(1 - within);
  }

  private static double firstHalf(double within) {
    double covered =
        within < RAMP
            ? (within - RAMP / Math.PI * Math.sin(Math.PI * within / RAMP)) / 2
            : within - RAMP / 2;
    return covered / (1 - RAMP);
  }
}

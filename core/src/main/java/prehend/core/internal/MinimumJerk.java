package prehend.core.internal;

/** The smoothest way from rest to rest, and close to how a person moves. */
public final class MinimumJerk {
  private MinimumJerk() {}

  /** The share of the way that is done after a share of the time: 0 before it, and 1 after. */
  public static double share(double time) {
    double u = Math.max(0, Math.min(1, time));
    return u * u * u * (10 - 15 * u + 6 * u * u);
  }
}

package prehend.core;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Derives independent random streams from a run's seed, so that adding one disturbs no other. */
public final class Seeds {
  private Seeds() {}

  /** The stream for one purpose, such as {@code "layout"} or a sensor's name. */
  public static RandomGenerator stream(long seed, String purpose) {
    return new SplittableRandom(derive(seed, purpose));
  }

  /** A seed for one purpose. */
  public static long derive(long seed, String purpose) {
    long mixed = new SplittableRandom(seed).nextLong();
    for (int i = 0; i < purpose.length(); i++) {
      mixed = new SplittableRandom(mixed ^ purpose.charAt(i)).nextLong();
    }
    return mixed;
  }
}

package prehend.perception.stereo;

import prehend.core.geometry.Pose;

/**
 * How well an object at a pose explains a pair of pictures.
 *
 * @param spots how many of its spots the picture that shows more of them shows
 * @param deviation of the position, for an exact calibration [m]
 */
record Fit(Pose pose, double correlation, int spots, double deviation) {
  /** Fewer spots than this say nothing for or against a pose. */
  static final int FEWEST_SPOTS = 50;

  /** What a pose must reach with very many spots. */
  private static final double LEAST_CORRELATION = 0.8;

  /** A wrong object is rarely fitted to a Fisher z of more than this over the root of its spots. */
  private static final double CHANCE = 17;

  /** Whether the object is surely there. A small patch must match more closely than a large one. */
  boolean isConvincing() {
    return spots >= FEWEST_SPOTS
        && correlation > Math.max(LEAST_CORRELATION, StrictMath.tanh(CHANCE / Math.sqrt(spots)));
  }

  /** Whether the pictures leave it open: they show too little, or match without convincing. */
  boolean isPossible() {
    return spots < FEWEST_SPOTS || correlation > LEAST_CORRELATION;
  }
}

package prehend.perception.stereo;

import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.internal.optics.RayTarget;
import prehend.perception.internal.PoseCorrection;

/**
 * Moves one object until its texture lies on both pictures: first roughly, on blurred pictures with
 * a few of its spots, and then exactly. This gives the disparity to a fraction of a pixel.
 *
 * @param others whatever is known to be in the scene, and may hide a part of it
 */
record Aligner(ObjectModel model, List<Eye> eyes, List<RayTarget> others) {
  private static final int ROUGH_STRIDE = 3;
  private static final int MOST_STEPS = 10;

  /** A step that moves no spot further than this is the last [m]. */
  private static final double SETTLED = 1e-4;

  /** A rough fit that correlates less is not worth refining. */
  private static final double PROMISING = 0.6;

  /** How far off a pose that is tried may be [m, rad]. */
  private static final double SHIFT = 0.004;

  private static final double TURN = 0.15;

  /** The correlation at a pose as it is, from a few spots. */
  double glance(Pose pose) {
    List<Comparison> comparisons = compare(pose, false, ROUGH_STRIDE);
    comparisons.forEach(comparison -> comparison.read(pose));
    return spots(comparisons) * ROUGH_STRIDE < Fit.FEWEST_SPOTS
        ? 0
        : Comparison.correlation(comparisons);
  }

  /** The best fit near a pose. */
  Fit align(Pose start) {
    Fit rough = align(start, false, ROUGH_STRIDE);
    return rough.correlation() < PROMISING ? rough : align(rough.pose(), true, 1);
  }

  /** The best fit near a pose that is thought to be within a pixel or so already. */
  Fit confirm(Pose start) {
    return align(start, true, 1);
  }

  private Fit align(Pose start, boolean sharp, int stride) {
    List<Comparison> comparisons = compare(start, sharp, stride);
    PoseCorrection correction = new PoseCorrection(SHIFT, TURN);
    Pose pose = start;
    double moved = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS && moved > SETTLED; step++) {
      for (Comparison comparison : comparisons) {
        comparison.read(pose);
        comparison.pull(correction);
      }
      correction.refine();
      Pose next = start.times(correction.pose());
      moved =
          next.position().distanceTo(pose.position())
              + next.orientation().angleTo(pose.orientation()) * model.shape().boundingRadius();
      pose = next;
    }
    correction.accept();
    double correlation = Comparison.correlation(comparisons);
    return new Fit(pose, correlation, spots(comparisons) * stride, correction.shiftDeviation());
  }

  private List<Comparison> compare(Pose pose, boolean sharp, int stride) {
    return eyes.stream()
        .map(eye -> new Comparison(eye.picture(), sharp, eye.visible(model, pose, stride, others)))
        .toList();
  }

  private static int spots(List<Comparison> comparisons) {
    return comparisons.stream().mapToInt(Comparison::size).max().orElse(0);
  }
}

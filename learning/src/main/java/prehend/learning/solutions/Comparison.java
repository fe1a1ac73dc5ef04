package prehend.learning.solutions;

import java.util.Arrays;
import java.util.function.IntPredicate;
import prehend.core.recording.Recording;
import prehend.learning.series.OnlineWarping;

/** One run's comparison with a solution, sample by sample. A step allocates nothing. */
final class Comparison {
  final Evidence evidence;

  /** The latest sample, filtered. */
  final double[] state;

  /** The state less the mean of the step that it matched. */
  final double[] residual;

  private final LowPass[] filters;
  private final double[] block;
  private Tube tube;
  private OnlineWarping warping;
  private int gathered;
  private int place;
  private int matched;

  Comparison(Tube tube) {
    this.tube = tube;
    Sensing sensing = tube.sensing;
    evidence = new Evidence(sensing);
    state = new double[sensing.size()];
    residual = new double[state.length];
    block = new double[state.length];
    filters = new LowPass[state.length];
    Arrays.setAll(filters, c -> new LowPass(sensing.cutoffOf(c)));
    warping = new OnlineWarping(tube.outline);
  }

  /** Starts on a solution. The filters go on. */
  void follow(Tube next) {
    tube = next;
    warping = new OnlineWarping(tube.outline);
    evidence.reset();
    Arrays.fill(block, 0);
    gathered = 0;
    place = 0;
    matched = 0;
  }

  /** Takes a raw sample that comes some seconds after the last. */
  void observe(double[] sample, double seconds) {
    for (int c = 0; c < state.length; c++) {
      state[c] = filters[c].next(sample[c], seconds);
    }
  }

  /** Advances by one step, and returns the solution's step that the run seems to have reached. */
  int track() {
    tube.residual(state, place, residual);
    for (int c = 0; c < block.length; c++) {
      double value = tube.mean(place)[c] + residual[c];
      block[c] += value / (tube.sensing.channels().get(c).scale() * tube.stride);
    }
    if (++gathered == tube.stride) {
      place = Math.min(tube.steps() - 1, (warping.advance(block) + 1) * tube.stride - 1);
      Arrays.fill(block, 0);
      gathered = 0;
    }
    return place;
  }

  /** Adds the evidence of the state against the best match within the slack around a step. */
  void judge(int step) {
    int first = Math.max(0, step - tube.slack);
    int last = Math.min(tube.steps() - 1, step + tube.slack);
    matched = tube.nearest(state, first, last, matched + 1, residual);
    tube.residual(state, matched, residual);
    evidence.add(tube, matched, residual);
  }

  /** The step that the state matched. */
  int matched() {
    return matched;
  }

  /**
   * Runs through evenly spaced samples for as long as {@code goesOn} accepts their index. Indices
   * beyond the last mean that the final state is being held against the solution's end.
   */
  void replay(Recording even, IntPredicate goesOn) {
    double[] sample = new double[state.length];
    for (int i = 0; i < even.size() + tube.sensing.hold(); i++) {
      if (i < even.size()) {
        even.copySample(i, sample);
        observe(sample, tube.sensing.period());
      }
      judge(i < even.size() ? track() : tube.steps() - 1);
      if (!goesOn.test(i)) {
        return;
      }
    }
  }
}

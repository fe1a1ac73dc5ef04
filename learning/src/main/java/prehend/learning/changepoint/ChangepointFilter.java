package prehend.learning.changepoint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Bayesian online changepoint detection. Each hypothesis is a sample at which the present segment
 * may have started. Their number is fixed, so a step always costs the same, and only the list of
 * changepoints found grows.
 */
public final class ChangepointFilter {
  /** A step costs in proportion, and more hypotheses seldom change the segments. */
  static final int DEFAULT_CAPACITY = 32;

  private final int channels;
  private final Hypothesis[] hypotheses;
  private final LogDeterminant determinant;
  private final double logChange;
  private final double logStay;
  private final int[] bestOfAge = new int[Long.SIZE + 1];
  private int alive;
  private long samples;

  /** For samples of so many channels, each scaled to a variance near 1. It keeps 32 hypotheses. */
  public ChangepointFilter(SegmentModel model, int channels) {
    this(model, channels, DEFAULT_CAPACITY);
  }

  /** Keeps at most {@code capacity} hypotheses; it is exact for that many samples. */
  public ChangepointFilter(SegmentModel model, int channels, int capacity) {
    if (channels < 1 || capacity < 2) {
      throw new IllegalArgumentException("the filter needs a channel and room for two hypotheses");
    }
    this.channels = channels;
    hypotheses = new Hypothesis[capacity];
    Arrays.setAll(hypotheses, i -> new Hypothesis(new Run(model, channels)));
    determinant = new LogDeterminant(channels);
    logChange = -Math.log(model.expectedLength);
    logStay = Math.log1p(-1 / model.expectedLength);
  }

  /** Takes the next sample, which was measured at a time counted in sample periods. */
  public void update(double time, double[] sample) {
    if (sample.length != channels || !Double.isFinite(time + Arrays.stream(sample).sum())) {
      throw new IllegalArgumentException(
          "sample " + samples + " must hold " + channels + " finite values");
    }
    Hypothesis best = mostProbableHistory();
    double bestScore = best.historyScore;
    Changes history = samples == 0 ? null : best.withOwnStart();
    Hypothesis fresh = makeRoom();
    for (int i = 0; i < alive - 1; i++) {
      hypotheses[i].logPosterior += logStay;
      hypotheses[i].historyScore += logStay - bestScore;
    }
    fresh.restart(samples++, time, history, logChange);
    for (int i = 0; i < alive; i++) {
      double predictive = hypotheses[i].run.absorb(time, sample, determinant);
      hypotheses[i].logPosterior += predictive;
      hypotheses[i].historyScore += predictive;
    }
    normalise();
  }

  /** The probability that the present segment started at a sample, counted from 0. */
  public double probabilityOfStart(long sample) {
    for (int i = 0; i < alive; i++) {
      if (hypotheses[i].start == sample) {
        return Math.exp(hypotheses[i].logPosterior);
      }
    }
    return 0;
  }

  /** The first sample of each segment but the first, in the most probable segmentation so far. */
  public List<Long> changepoints() {
    Deque<Long> starts = new ArrayDeque<>();
    for (Changes at = mostProbableHistory().withOwnStart(); at != null; at = at.earlier) {
      starts.addFirst(at.start);
    }
    starts.removeFirst();
    return new ArrayList<>(starts);
  }

  private Hypothesis mostProbableHistory() {
    Hypothesis best = hypotheses[0];
    for (int i = 1; i < alive; i++) {
      best = hypotheses[i].historyScore > best.historyScore ? hypotheses[i] : best;
    }
    return best;
  }

  /** Puts a free hypothesis last among the living and returns it. */
  private Hypothesis makeRoom() {
    if (alive == hypotheses.length) {
      int weakest = weakest();
      Hypothesis freed = hypotheses[weakest];
      System.arraycopy(hypotheses, weakest + 1, hypotheses, weakest, --alive - weakest);
      hypotheses[alive] = freed;
    }
    return hypotheses[alive++];
  }

  /**
   * A gradual change takes long to prove itself, so the best hypothesis of each octave of age is
   * spared for as long as there is another to drop.
   */
  private int weakest() {
    Arrays.fill(bestOfAge, -1);
    for (int i = 0; i < alive; i++) {
      int rival = bestOfAge[octave(i)];
      if (rival < 0 || hypotheses[i].historyScore > hypotheses[rival].historyScore) {
        bestOfAge[octave(i)] = i;
      }
    }
    int weakest = 0;
    for (int i = 1; i < alive; i++) {
      boolean spared = bestOfAge[octave(i)] == i;
      boolean weakestSpared = bestOfAge[octave(weakest)] == weakest;
      boolean weaker = hypotheses[i].historyScore < hypotheses[weakest].historyScore;
      weakest = (spared == weakestSpared ? weaker : weakestSpared) ? i : weakest;
    }
    return weakest;
  }

  private int octave(int hypothesis) {
    return Long.numberOfLeadingZeros(samples - hypotheses[hypothesis].start);
  }

  private void normalise() {
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < alive; i++) {
      largest = Math.max(largest, hypotheses[i].logPosterior);
    }
    double sum = 0;
    for (int i = 0; i < alive; i++) {
      sum += Math.exp(hypotheses[i].logPosterior - largest);
    }
    double logSum = largest + Math.log(sum);
    for (int i = 0; i < alive; i++) {
      hypotheses[i].logPosterior -= logSum;
    }
  }

  /** Segment starts, latest first. Hypotheses share the part on which they agree. */
  private static final class Changes {
    private final long start;
    private final @Nullable Changes earlier;

    Changes(long start, @Nullable Changes earlier) {
      this.start = start;
      this.earlier = earlier;
    }
  }

  /** A start of the present segment, with its sum over all pasts and its one best past. */
  private static final class Hypothesis {
    private final Run run;
    private long start;
    private double logPosterior;
    private double historyScore;
    private @Nullable Changes history;

    Hypothesis(Run run) {
      this.run = run;
    }

    void restart(long sample, double time, @Nullable Changes past, double logPrior) {
      run.restart(time);
      start = sample;
      history = past;
      logPosterior = logPrior;
      historyScore = logPrior;
    }

    Changes withOwnStart() {
      return new Changes(start, history);
    }
  }
}

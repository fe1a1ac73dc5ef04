package prehend.learning.solutions;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import prehend.core.io.Names;
import prehend.core.recording.Signals;
import prehend.core.robot.Observation;
import prehend.core.skill.Anomaly;
import prehend.core.skill.Bands;
import prehend.core.skill.Monitor;

/**
 * Holds raw signals against a solution (section IV-C). It belongs to one run, and a check allocates
 * nothing until it finds an anomaly.
 */
public final class SolutionMonitor implements Monitor {
  /** After a longer gap in the observations, the rest of the gap is not judged. */
  private static final int MOST_STEPS_PER_CHECK = 10;

  private final Signals signals;
  private final @Nullable DoubleSupplier solutionTime;
  private final Levels limits;
  private final List<String> parts;
  private final int[] sources;
  private final double[] raw;
  private final double[] sample;
  private final Comparison comparison;
  private final Bands bands;
  private Solution solution;
  private boolean comparing;
  private double observed = Double.NaN;
  private double judged = Double.NaN;

  SolutionMonitor(
      Solution solution, Signals signals, @Nullable DoubleSupplier solutionTime, Levels limits) {
    this.solution = solution;
    this.signals = signals;
    this.solutionTime = solutionTime;
    this.limits = limits;
    Sensing sensing = solution.tube.sensing;
    parts = sensing.parts();
    sources = sensing.names().stream().mapToInt(signals.channels()::indexOf).toArray();
    raw = new double[signals.channels().size()];
    sample = new double[sources.length];
    comparison = new Comparison(solution.tube);
    bands = Bands.of(sensing.names());
  }

  /** Starts afresh on another solution of the pool. The wrench filter keeps its state. */
  public void follow(Solution next) {
    next.requireOf(solution.tube.sensing);
    solution = next;
    comparison.follow(next.tube);
  }

  /** A monitor that tracks progress itself goes on from where the last skill left it. */
  @Override
  public void start(Observation observation) {
    comparison.evidence.reset();
    comparing = false;
    judged = observation.time();
    observe(observation);
  }

  @Override
  public @Nullable Anomaly check(Observation observation) {
    double period = solution.tube.sensing.period();
    double time = solutionTime == null ? 0 : solutionTime.getAsDouble();
    if (!observe(observation) || Double.isNaN(time) || Double.isNaN(judged)) {
      judged = observation.time();
      comparing = false;
      return null;
    }
    // Evidence accumulates at the solution's rate, whatever the rate of the control loop.
    double due = Math.rint((observation.time() - judged) / period);
    judged += due * period;
    for (int i = 0; i < Math.min(due, MOST_STEPS_PER_CHECK); i++) {
      comparison.judge(solutionTime == null ? comparison.track() : solution.tube.stepAt(time));
      comparing = true;
    }
    return value() > threshold()
        ? new Anomaly(parts.get(comparison.evidence.culprit(limits)), value(), threshold())
        : null;
  }

  /** The strongest evidence, on the scale of {@link #threshold}. */
  @Override
  public double value() {
    return comparison.evidence.ratio(limits) * threshold();
  }

  /** The limit on the Mahalanobis distance over all channels. */
  @Override
  public double threshold() {
    return limits.sharp[0];
  }

  /** The filtered state, against the step of the solution that it matched. */
  @Override
  public Bands bands() {
    int step = comparison.matched();
    solution.tube.residual(comparison.state, step, sample);
    for (int c = 0; c < sample.length; c++) {
      double mean = solution.tube.mean(step)[c];
      // A quaternion is shown with the mean's sign.
      bands.values()[c] = Double.isNaN(observed) ? Double.NaN : mean + sample[c];
      bands.means()[c] = comparing ? mean : Double.NaN;
      bands.deviations()[c] = comparing ? solution.tube.deviation(step, c) : Double.NaN;
    }
    return bands;
  }

  /** The latest Mahalanobis distance over all channels (equation 5). */
  public double distance() {
    return comparison.evidence.distances[0];
  }

  /** The latest Mahalanobis distance of one modality, such as "force" (section V-A). */
  public double distance(String modality) {
    int part = parts.lastIndexOf(modality);
    if (part < 0) {
      throw Names.unknown("modality", modality, parts);
    }
    return comparison.evidence.distances[part];
  }

  /** The point of a solution, between two of its times [s], that is nearest the latest state. */
  Alternative nearest(Solution other, double from, double to) {
    return Alternative.nearest(other, comparison.state, from, to);
  }

  private boolean observe(Observation observation) {
    signals.read(observation, raw);
    for (int c = 0; c < sample.length; c++) {
      sample[c] = raw[sources[c]];
      if (!Double.isFinite(sample[c])) {
        return false;
      }
    }
    comparison.observe(sample, observation.time() - observed);
    observed = observation.time();
    return true;
  }
}

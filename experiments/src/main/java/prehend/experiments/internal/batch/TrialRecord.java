package prehend.experiments.internal.batch;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import prehend.core.io.DataNode;
import prehend.experiments.internal.format.Json;
import prehend.experiments.internal.trial.TrialResult;

/** What an experiment keeps of a trial. The events can be had again by running its seed. */
public record TrialRecord(
    int trial,
    long seed,
    @Nullable Boolean success,
    boolean completed,
    String reason,
    double simSeconds,
    double wallSeconds,
    Map<String, Double> metrics) {

  public static TrialRecord of(int trial, TrialResult result) {
    Map<String, Double> metrics = new TreeMap<>(result.metrics());
    metrics.values().removeIf(value -> !(Math.abs(value) <= DataNode.LARGEST));
    return new TrialRecord(
        trial,
        result.seed(),
        result.success(),
        result.completed(),
        result.reason(),
        result.simSeconds(),
        result.wallSeconds(),
        metrics);
  }

  /** Reads a line of JSON; nothing if it is damaged. */
  static Optional<TrialRecord> parse(String line) {
    try {
      return Optional.of(Json.readWhole(line, TrialRecord.class));
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  /** The referee's word where there is one, or else the program's. */
  public boolean passed() {
    return success == null ? completed : success;
  }

  /** Whether the program claimed a success that the referee did not see. */
  public boolean falseClaim() {
    return completed && !passed();
  }

  /** The metrics with the trial's two durations. */
  public Map<String, Double> figures() {
    Map<String, Double> figures = new TreeMap<>(metrics);
    figures.put("simSeconds", simSeconds);
    figures.put("wallSeconds", wallSeconds);
    return figures;
  }

  /** Whether a figure is a wall time, which alone may differ between two runs of a seed. */
  public static boolean isWallTime(String figure) {
    return figure.endsWith("Millis") || figure.equals("wallSeconds");
  }

  boolean agreesWith(TrialRecord other) {
    return Objects.equals(success, other.success)
        && completed == other.completed
        && reason.equals(other.reason)
        && repeatable().equals(other.repeatable());
  }

  private Map<String, Double> repeatable() {
    Map<String, Double> figures = figures();
    figures.keySet().removeIf(TrialRecord::isWallTime);
    return figures;
  }
}

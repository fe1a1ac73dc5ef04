package prehend.experiments.internal.trial;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import prehend.core.internal.Texts;
import prehend.core.skill.Event;

/**
 * How a trial went.
 *
 * @param success the referee's verdict; null on a real robot, which has none
 * @param completed the program's own belief
 * @param simSeconds the trial's length on the robot's clock
 */
public record TrialResult(
    long seed,
    @Nullable Boolean success,
    boolean completed,
    String reason,
    double simSeconds,
    double wallSeconds,
    List<Event> events,
    Map<String, Double> metrics) {
  public TrialResult {
    events = List.copyOf(events);
    metrics = Collections.unmodifiableMap(new TreeMap<>(metrics));
  }

  /** The referee's word where there is one, or else the program's. */
  public boolean passed() {
    return success == null ? completed : success;
  }

  /** Whether the robot could not go on. */
  public boolean faulted() {
    return events.stream().anyMatch(event -> event.type() == Event.Type.FAULT);
  }

  /** The fields that {@code run --json} prints; the caller may add more. */
  public Map<String, @Nullable Object> toJson() {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("seed", seed);
    json.put("success", success);
    json.put("completed", completed);
    json.put("reason", reason);
    json.put("simSeconds", simSeconds);
    json.put("wallSeconds", wallSeconds);
    json.put("metrics", metrics);
    json.put("events", events.stream().map(TrialResult::toJson).toList());
    return json;
  }

  private static Map<String, Object> toJson(Event event) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("t", event.time());
    json.put("type", Texts.word(event.type()));
    json.put("text", event.text());
    event.details().forEach(json::putIfAbsent);
    return json;
  }

  /** This result with one more metric. */
  public TrialResult with(String metric, double value) {
    Map<String, Double> more = new TreeMap<>(metrics);
    more.put(metric, value);
    return new TrialResult(seed, success, completed, reason, simSeconds, wallSeconds, events, more);
  }
}

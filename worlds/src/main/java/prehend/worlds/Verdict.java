package prehend.worlds;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What really happened in a trial.
 *
 * @param reason a few words for a person, without a full stop
 * @param metrics true figures; every world gives {@code peakForce} [N]
 */
public record Verdict(boolean success, String reason, Map<String, Double> metrics) {
  public Verdict {
    metrics = Collections.unmodifiableMap(new TreeMap<>(metrics));
  }

  /** The same verdict with one more figure. */
  public Verdict with(String metric, double value) {
    Map<String, Double> more = new TreeMap<>(metrics);
    more.put(metric, value);
    return new Verdict(success, reason, more);
  }
}

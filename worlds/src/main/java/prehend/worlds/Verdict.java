package prehend.worlds;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What really happened in a trial.
 *
 * @param metrics true figures; every world gives {@code peakForce} [N]
 */
public record Verdict(boolean success, String reason, Map<String, Double> metrics) {
  public Verdict {
    metrics = Collections.unmodifiableMap(new TreeMap<>(metrics));
  }
}

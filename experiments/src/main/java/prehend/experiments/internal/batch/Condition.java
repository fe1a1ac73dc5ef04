package prehend.experiments.internal.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import prehend.experiments.internal.trial.Setup;

/** One cell of an experiment: a setup that is tried on every seed. */
public record Condition(String name, Setup setup) {
  /** A world's name, or that of its scene file without the folder and the ending. */
  public static String labelOf(String world) {
    return world.replaceFirst(".*[/\\\\]", "").replaceFirst("(?i)\\.(ya?ml|json)$", "");
  }

  /** The settings, robot and model in which this condition differs from another. */
  public List<String> factorsAgainst(Condition other) {
    Map<String, String> mine = factors();
    Map<String, String> theirs = other.factors();
    return mine.keySet().stream()
        .filter(key -> !Objects.equals(mine.get(key), theirs.get(key)))
        .toList();
  }

  private Map<String, String> factors() {
    Map<String, String> factors = new LinkedHashMap<>(setup.settings());
    factors.put("--robot", setup.robot());
    factors.put("--model", setup.modelChecksum());
    return factors;
  }
}

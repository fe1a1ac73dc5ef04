package prehend.experiments.internal.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A named line of a plot, perhaps over a band. */
final class Curve {
  /** A band reaches this many standard deviations to each side of the mean. */
  static final int SPREAD = 3;

  private final String name;
  private final TimeGrid grid;
  private final Trace line;
  private @Nullable Trace floor;
  private @Nullable Trace ceiling;

  Curve(String name, TimeGrid grid) {
    this.name = name;
    this.grid = grid;
    line = grid.newTrace();
  }

  String name() {
    return name;
  }

  /** Its value at the grid's present time. */
  void add(double value) {
    grid.add(line, value);
  }

  /** Its band at that time; NaN for none. */
  void expect(double mean, double deviation) {
    if (floor == null || ceiling == null) {
      floor = grid.newTrace();
      ceiling = grid.newTrace();
    }
    grid.add(floor, mean - SPREAD * deviation);
    grid.add(ceiling, mean + SPREAD * deviation);
  }

  /** As {@code plots.js} reads it. */
  Map<String, String> toJson() {
    Map<String, String> json = new LinkedHashMap<>();
    json.put("name", name);
    json.put("lows", line.lows(grid.slots()));
    if (!grid.isExact()) {
      json.put("highs", line.highs(grid.slots()));
    }
    if (floor != null && ceiling != null) {
      json.put("floor", floor.lows(grid.slots()));
      json.put("ceiling", ceiling.highs(grid.slots()));
    }
    return json;
  }
}

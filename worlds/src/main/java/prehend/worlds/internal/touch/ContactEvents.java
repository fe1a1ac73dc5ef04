package prehend.worlds.internal.touch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import prehend.core.internal.ModelFormat;

/** The true contact events that a simulated teacher leaves beside its demonstrations. */
public final class ContactEvents {
  /** A changepoint this near to an event has found it [s]. */
  public static final double TOLERANCE = 0.25;

  private static final String FILE = "contacts.json";
  private static final ModelFormat FORMAT = new ModelFormat("prehend-contact-events", 1);

  /** How changepoints compare with events. Each changepoint finds at most one. */
  public record Score(int events, int changepoints, int found) {
    public static final Score NONE = new Score(0, 0, 0);

    /** Scores two ascending lists of times. */
    public static Score of(List<Double> events, List<Double> changepoints) {
      int found = 0;
      int next = 0;
      for (double event : events) {
        while (next < changepoints.size() && changepoints.get(next) < event - TOLERANCE) {
          next++;
        }
        if (next < changepoints.size() && changepoints.get(next) <= event + TOLERANCE) {
          found++;
          next++;
        }
      }
      return new Score(events.size(), changepoints.size(), found);
    }

    public Score plus(Score other) {
      return new Score(
          events + other.events, changepoints + other.changepoints, found + other.found);
    }

    public double recall() {
      return found / (double) Math.max(1, events);
    }

    public double f1() {
      return 2.0 * found / Math.max(1, events + changepoints);
    }
  }

  private ContactEvents() {}

  /** The times of a demonstration's events [s], if they lie beside it. */
  public static Optional<List<Double>> of(Path demonstration) {
    Path file = demonstration.resolveSibling(FILE);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    return FORMAT
        .read(file)
        .get("events")
        .find(String.valueOf(demonstration.getFileName()))
        .map(times -> Arrays.stream(times.numbers()).sorted().boxed().toList());
  }

  static void write(Path folder, Map<String, List<Double>> byFileName) {
    FORMAT.write(folder.resolve(FILE), Map.of("events", byFileName));
  }
}

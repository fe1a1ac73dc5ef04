package prehend.experiments.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prehend.core.internal.Texts;
import prehend.core.internal.log.Entry;
import prehend.core.skill.Bands;
import prehend.core.skill.Event;
import prehend.core.skill.Outline;
import prehend.experiments.internal.format.Numbers;
import prehend.experiments.internal.report.Plots.Lane;
import prehend.experiments.internal.report.Plots.Span;

/** What a program did and said in a run, gathered from its log. */
final class Story {
  private static final int CULPRITS = 3;
  private static final List<String> UNSEEN = List.of("learning never saw this state");

  private final List<Line> lines = new ArrayList<>();

  /** By kind, the last events before the stretch that is shown. */
  private final Map<String, Line> underWay = new HashMap<>();

  private final Map<String, Outline.Part> parts = new LinkedHashMap<>();
  private Outline outline = new Outline("", List.of(), List.of(), Map.of());
  private String lastSkill = "";
  private @Nullable Bands bands;

  /**
   * An event, or something that the program told.
   *
   * @param kind an event's type, or the verb
   * @param part the name of the model's part that it may have used
   * @param cause for an anomaly, the signals that were furthest from their bands; for a failure
   *     state, what the model says of it
   */
  record Line(double time, String kind, String text, String part, String cause) {
    /** Whether something went wrong. */
    boolean isAlarm() {
      return List.of("anomaly", "fail", "halt", "fault").contains(kind) || !cause.isEmpty();
    }

    boolean isTurn() {
      return isAlarm() || is("switch");
    }

    boolean is(String other) {
      return kind.equals(other);
    }
  }

  /** Takes an entry, and returns the line that it makes, if any. */
  Optional<Line> read(Entry entry) {
    if (entry instanceof Entry.Happened happened) {
      lines.add(line(happened.event()));
    } else if (entry instanceof Entry.Told told) {
      lines.add(new Line(told.time(), told.verb(), told.text(), "", ""));
    } else {
      skip(entry);
      return Optional.empty();
    }
    return Optional.of(lines.get(lines.size() - 1));
  }

  /** Takes an entry from before the stretch that is shown. */
  void skip(Entry entry) {
    if (entry instanceof Entry.Outlined outlined) {
      outline = outlined.outline();
      parts.clear();
      outline.parts().forEach(part -> parts.put(part.name(), part));
    } else if (entry instanceof Entry.Expected expected) {
      bands = expected.bands();
    } else if (entry instanceof Entry.Observed) {
      bands = null;
    } else if (entry instanceof Entry.Happened happened) {
      underWay.put(Texts.word(happened.event().type()), line(happened.event()));
    }
  }

  List<Line> lines() {
    return lines;
  }

  List<Line> lines(Predicate<Line> wanted) {
    return lines.stream().filter(wanted).toList();
  }

  /** The model, with the states that the run met and the model lacks. */
  Outline outline() {
    return new Outline(
        outline.title(), List.copyOf(parts.values()), outline.links(), outline.units());
  }

  /** The names of the model's parts, in the order of their use. A state stands for its skill. */
  List<String> path() {
    List<String> path = new ArrayList<>();
    parts.values().stream()
        .filter(part -> part.role() == Outline.Role.START && underWay.isEmpty())
        .forEach(start -> path.add(start.name()));
    for (Line line : lines) {
      Outline.Part part = parts.get(line.part);
      if (part != null) {
        if (!path.isEmpty() && path.get(path.size() - 1).equals(part.within())) {
          path.remove(path.size() - 1);
        }
        path.add(part.name());
      }
    }
    return path;
  }

  /** The rows of the time line of a run that ended at a time [s]. */
  List<Lane> lanes(double end) {
    List<Span> instants =
        lines(line -> line.isTurn() || line.is("mode")).stream()
            .map(
                line ->
                    new Span(line.time, line.time, line.kind + ": " + line.text, line.isAlarm()))
            .toList();
    return List.of(lane("action", end), lane("skill", end), new Lane("event", instants)).stream()
        .filter(lane -> !lane.spans().isEmpty())
        .toList();
  }

  /** The log marks only beginnings, so each lasts until the next of its kind. */
  private Lane lane(String kind, double end) {
    List<Line> begun =
        Stream.concat(Stream.ofNullable(underWay.get(kind)), lines(line -> line.is(kind)).stream())
            .toList();
    List<Span> spans = new ArrayList<>();
    for (int i = 0; i < begun.size(); i++) {
      double to = i + 1 < begun.size() ? begun.get(i + 1).time : end;
      spans.add(new Span(begun.get(i).time, to, begun.get(i).text, false));
    }
    spans.removeIf(span -> span.to() <= span.from());
    return new Lane(kind, spans);
  }

  private Line line(Event event) {
    String own = event.type() == Event.Type.SKILL ? event.text() : "";
    String name = String.valueOf(event.details().getOrDefault(Outline.PART, own));
    if (event.type() == Event.Type.MODE && !name.isEmpty() && !lastSkill.isEmpty()) {
      parts.putIfAbsent(name, new Outline.Part(name, UNSEEN, lastSkill, Outline.Role.FAILURE));
    }
    Outline.Part part = parts.get(name);
    lastSkill = part != null && event.type() == Event.Type.SKILL ? name : lastSkill;
    String cause = "";
    if (event.type() == Event.Type.ANOMALY && bands != null) {
      cause = culprits(bands);
    } else if (part != null && part.role() == Outline.Role.FAILURE) {
      cause = part.lines().stream().findFirst().orElse(name);
    }
    return new Line(event.time(), Texts.word(event.type()), event.text(), name, cause);
  }

  /** Those outside their bands, or else the one that is nearest to leaving. */
  private String culprits(Bands seen) {
    List<Integer> furthest =
        IntStream.range(0, seen.channels().size())
            .filter(c -> Double.isFinite(score(seen, c)))
            .boxed()
            .sorted(Comparator.comparingDouble(c -> -score(seen, c)))
            .limit(CULPRITS)
            .toList();
    return furthest.stream()
        .filter(c -> c.equals(furthest.get(0)) || score(seen, c) > Curve.SPREAD)
        .map(
            c ->
                Quantity.of(seen.channels().get(c), outline.units())
                        .named(seen.channels().get(c))
                        .label()
                    + " was "
                    + Numbers.brief(seen.values()[c])
                    + ", expected "
                    + Numbers.brief(seen.means()[c])
                    + " ± "
                    + Numbers.brief(Curve.SPREAD * seen.deviations()[c]))
        .collect(Collectors.joining("; "));
  }

  private static double score(Bands seen, int channel) {
    return Math.abs(seen.values()[channel] - seen.means()[channel]) / seen.deviations()[channel];
  }
}

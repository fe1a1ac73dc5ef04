package prehend.core.skill;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A learned model as a person reads it. An event uses the part that its detail {@link #PART} names,
 * and a skill the part that has its name.
 *
 * @param links what may follow what; none if the model is no graph
 * @param units of the program's own signals, by channel or by the name before a channel's first dot
 */
public record Outline(String title, List<Part> parts, List<Link> links, Map<String, String> units) {
  /** The key of an event's detail that names a part. */
  public static final String PART = "part";

  public Outline {
    parts = List.copyOf(parts);
    links = List.copyOf(links);
    units = Collections.unmodifiableMap(new TreeMap<>(units));
  }

  /** The same outline for signals of these units. */
  public Outline withUnits(Map<String, String> newUnits) {
    return new Outline(title, parts, links, newUnits);
  }

  /**
   * A rule, a solution, a skill or a state, with a few lines about it.
   *
   * @param within for a state, the name of the part that ends in it; or else empty
   */
  public record Part(String name, List<String> lines, String within, Role role) {
    public Part {
      lines = List.copyOf(lines);
      within = Objects.requireNonNullElse(within, "");
      role = Objects.requireNonNullElse(role, Role.PLAIN);
    }

    /** A part that is no state. */
    public Part(String name, List<String> lines) {
      this(name, lines, "", Role.PLAIN);
    }
  }

  /** What it means to be in a part. A run begins in the start. */
  public enum Role {
    PLAIN,
    START,
    SUCCESS,
    FAILURE,
    GOAL
  }

  /** A way from one part to another, and how often learning saw it taken. */
  public record Link(String from, String to, String label, int count) {
    /** A way that was not counted. */
    public Link(String from, String to, String label) {
      this(from, to, label, 0);
    }
  }
}

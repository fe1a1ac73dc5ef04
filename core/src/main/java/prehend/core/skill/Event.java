package prehend.core.skill;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Something that happened in a run.
 *
 * @param time on the robot's clock [s]
 * @param text one line for a person
 * @param details further fields for scripts: strings, numbers, booleans or lists of them
 */
public record Event(double time, Type type, String text, Map<String, Object> details) {
  public Event {
    details = Collections.unmodifiableMap(new TreeMap<>(details));
  }

  /** The kinds of event. */
  public enum Type {
    /** The executive chose a symbolic action. */
    ACTION,
    /** A skill started. */
    SKILL,
    /** A monitor ended a skill. */
    ANOMALY,
    /** The executive changed to another skill or solution because of what it sensed. */
    SWITCH,
    /** A contact mode was recognised. */
    MODE,
    /** The program stopped without completing. */
    HALT,
    /** The robot could not go on. */
    FAULT
  }
}

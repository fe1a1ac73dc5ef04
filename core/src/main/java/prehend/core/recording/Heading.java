package prehend.core.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One cell of a header row, understood.
 *
 * @param written the cell as it stands
 * @param plain its name in lower case, without a unit
 * @param name the known column that it means, or else the plain name
 * @param unit the unit that it states; may be empty
 */
record Heading(String written, String plain, String name, String unit) {
  static final String TIME = "t";
  static final String NANOSECONDS = "nanosec";
  static final String DEMO = "demo";

  /** A row counter or a frame's name: no signal. */
  static final String IGNORED = "";

  private static final Pattern BRACKETED =
      Pattern.compile("(.{1,200}?)\\s*[\\[(]([^\\d\\[\\]()][^\\[\\]()]{0,20})[\\])]");
  private static final Map<String, String> ALIASES = aliases();

  /** Words that loggers put before a name, as in {@code field.wrench.force.x}. */
  private static final List<String> PREFIXES =
      List.of(
          "field",
          "msg",
          "header",
          "pose",
          "transform",
          "wrench",
          "tcp",
          "ee",
          "eef",
          "tool",
          "ft",
          "actual",
          "measured",
          "ext",
          "external",
          "robot",
          "cart",
          "cartesian");

  static Heading of(String cell) {
    String written = cell.strip();
    String text = written.toLowerCase(Locale.ROOT).replaceFirst("^[%#]\\s*", "");
    Matcher bracketed = BRACKETED.matcher(text);
    boolean hasUnit = bracketed.matches();
    String plain = hasUnit ? bracketed.group(1) : text;
    String unit = hasUnit ? bracketed.group(2).strip() : "";
    List<String> words = new ArrayList<>(List.of(plain.split("[\\h_./:\\-]+", -1)));
    words.removeIf(String::isEmpty);
    if (text.startsWith("/")) {
      // A ROS topic of any name, as in /wrist_sensor/wrench/force/x.
      int start = Math.max(words.lastIndexOf("wrench"), words.lastIndexOf("pose"));
      words =
          words.subList(Math.max(0, Math.max(start, words.lastIndexOf("header"))), words.size());
    }
    while (words.size() > 1 && PREFIXES.contains(words.get(0))) {
      words = words.subList(1, words.size());
    }
    String known = ALIASES.get(String.join("", words));
    if (known == null && words.size() > 1 && !hasUnit) {
      String last = words.get(words.size() - 1);
      String stem = ALIASES.get(String.join("", words.subList(0, words.size() - 1)));
      if (stem != null && Units.of(stem).size(last).isPresent()) {
        return new Heading(written, plain, stem, last);
      }
    }
    return new Heading(written, plain, known == null ? plain : known, unit);
  }

  /** The same column as a plain channel. */
  Heading asPlain() {
    return new Heading(written, plain, plain, "");
  }

  private static Map<String, String> aliases() {
    Map<String, String> aliases = new HashMap<>();
    add(aliases, TIME, "", "t time timestamp stamp datetime elapsed elapsedtime zeit seconds sec");
    add(aliases, TIME, "", "secs stampsec stampsecs rostime rosbagtimestamp");
    add(aliases, TIME, "", "ts simtime walltime reltime relativetime unixtime systemtime");
    add(aliases, NANOSECONDS, "", "nanosec nsec nsecs stampnanosec stampnsec stampnsecs");
    add(aliases, DEMO, "", "demo demoid demonstration trial trialid episode episodeindex");
    add(aliases, IGNORED, "", "step index idx sample frame frameindex frameid seq row unnamed0");
    for (String axis : Channels.POSITION) {
      add(aliases, axis, axis, "% p% pos% position% %pos translation%");
      add(aliases, "f" + axis, axis, "f% force% %force");
      add(aliases, "t" + axis, axis, "t% m% torque% moment% tau% %torque");
    }
    for (String part : List.of("w", "x", "y", "z")) {
      add(aliases, "q" + part, part, "q% quat% quaternion% orientation% ori% o% rotation%");
    }
    List.of("roll", "pitch", "yaw").forEach(angle -> add(aliases, angle, angle, "% euler%"));
    add(aliases, Channels.GRIPPER, "", "gripper gripperwidth gripperpos gripperposition");
    add(aliases, Channels.GRIPPER, "", "gripperopening fingerdistance");
    add(aliases, Channels.GRASP, "", "grasp graspstatus graspstate grasped");
    return aliases;
  }

  private static void add(Map<String, String> aliases, String name, String axis, String forms) {
    for (String form : forms.split(" ", -1)) {
      aliases.put(form.replace("%", axis), name);
    }
  }
}

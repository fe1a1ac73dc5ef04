package prehend.hardware.internal.emulator;

import java.util.List;
import java.util.Optional;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;

/** What goes wrong on purpose. Times are seconds since a client first engaged the robot. */
public final class Faults {
  private static final Setting<Double> DELAY =
      Setting.number("delay", 0, 0, 10, "added to each packet sent [s]");
  private static final Setting<Double> JITTER =
      Setting.number("jitter", 0, 0, 10, "at most this much more, at random [s]");
  private static final Setting<Boolean> SPLIT =
      Setting.flag("split", false, "send each packet of a stream in two parts");
  private static final Setting<Boolean> LOCAL =
      Setting.flag("local", false, "the arm's pendant is not in remote control");
  private static final Setting<Optional<Double>> CORRUPT =
      moment("corrupt", "packets turn to garbage");
  private static final Setting<Optional<Double>> SILENCE =
      moment("silence", "links stay open but carry nothing");
  private static final Setting<Optional<Double>> DROP = moment("drop", "links are closed");
  private static final Setting<Optional<Double>> STOP =
      moment("stop", "the arm makes a protective stop");

  /** What {@code --inject} takes. */
  public static final List<Setting<?>> SETTINGS =
      List.of(DELAY, JITTER, SPLIT, LOCAL, CORRUPT, SILENCE, DROP, STOP);

  final double delay;
  final double jitter;
  final boolean split;
  private final boolean local;
  private final double corruptAt;
  private final double silenceAt;
  private final double dropAt;
  private final double stopAt;
  private volatile double time = -1;

  public Faults(Settings settings) {
    delay = settings.get(DELAY);
    jitter = settings.get(JITTER);
    split = settings.get(SPLIT);
    local = settings.get(LOCAL);
    corruptAt = settings.get(CORRUPT).orElse(Double.POSITIVE_INFINITY);
    silenceAt = settings.get(SILENCE).orElse(Double.POSITIVE_INFINITY);
    dropAt = settings.get(DROP).orElse(Double.POSITIVE_INFINITY);
    stopAt = settings.get(STOP).orElse(Double.POSITIVE_INFINITY);
  }

  public boolean isLocal() {
    return local;
  }

  /** Whether the time of the protective stop has come. */
  public boolean isStopDue() {
    return time >= stopAt;
  }

  boolean corrupts() {
    return time >= corruptAt;
  }

  boolean silences() {
    return time >= silenceAt;
  }

  boolean drops() {
    return time >= dropAt;
  }

  /** When the first fault that has a time strikes; infinite if none has. */
  double onset() {
    return Math.min(Math.min(corruptAt, silenceAt), Math.min(dropAt, stopAt));
  }

  void setTime(double seconds) {
    time = seconds;
  }

  private static Setting<Optional<Double>> moment(String name, String meaning) {
    return Setting.number(name, 0, 0, 1e6, "from this time [s] " + meaning).orAuto();
  }
}

package prehend.core.recording;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;

/** What a user may say about a file. A unit in a column's name comes first. */
final class ReadSettings {
  static final Setting<Double> RATE =
      Setting.number("rate", 100, 1e-3, 1e6, "rows a second in a file without times [Hz]");
  static final Setting<Length> LENGTH =
      Setting.choice("length", Length.M, "the unit of x, y, z and gripper in the files");
  static final Setting<Angle> ANGLE =
      Setting.choice("angle", Angle.RAD, "the unit of roll, pitch and yaw in the files");
  static final Setting<Optional<Time>> TIME =
      Setting.choice("time", Time.S, "the unit of the files' times").orAuto();
  static final Setting<String> CHANNELS =
      Setting.text("channels", "all", "the channels or modalities to read, such as x,y,z,force");
  static final List<Setting<?>> ALL = List.of(RATE, LENGTH, ANGLE, TIME, CHANNELS);

  private ReadSettings() {}

  /** A log is in SI units, whatever was said of other files. */
  static Settings forLog(Settings given) {
    return Settings.of(ALL, Map.of(CHANNELS.name(), given.get(CHANNELS), TIME.name(), "s"));
  }

  enum Length {
    M,
    CM,
    MM,
    IN
  }

  enum Angle {
    RAD,
    DEG
  }

  enum Time {
    S,
    MS,
    US,
    NS
  }
}

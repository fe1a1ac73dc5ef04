package prehend.core.robot;

/**
 * Describes a sensor. Whatever its kind, a reading is a fixed number of values, so that logs and
 * drivers treat all sensors alike. Each kind is a record that says what its values mean.
 */
public interface Sensor {
  /** Unique within a robot. */
  String name();

  /** The number of values in a reading. */
  int size();

  /** Readings a second, or 0 if it reads only when {@link Command#trigger triggered}. */
  double rate();
}

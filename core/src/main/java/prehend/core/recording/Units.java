package prehend.core.recording;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;

/** The units that a column's name may state, and their size in SI units. */
enum Units {
  TIME(
      "s=1 sec=1 secs=1 seconds=1 ms=1e-3 msec=1e-3 millis=1e-3 us=1e-6 µs=1e-6 μs=1e-6"
          + " usec=1e-6 micros=1e-6 ns=1e-9 nsec=1e-9 nanos=1e-9 min=60"),
  LENGTH("m=1 meter=1 meters=1 metre=1 metres=1 cm=0.01 mm=0.001 in=0.0254 inch=0.0254"),
  ANGLE(
      "rad=1 radians=1 deg=0.017453292519943295 degrees=0.017453292519943295"
          + " °=0.017453292519943295"),
  FORCE("n=1 kn=1000 lbf=4.4482216152605"),
  TORQUE("nm=1 ncm=0.01 nmm=0.001 mnm=0.001 lbfin=0.112984829027617 lbfft=1.3558179483314"),
  NONE("");

  private final String table;

  Units(String table) {
    this.table = table;
  }

  /** What a known column measures. */
  static Units of(String column) {
    return switch (column) {
      case "t" -> TIME;
      case "x", "y", "z", "gripper" -> LENGTH;
      case "roll", "pitch", "yaw" -> ANGLE;
      case "fx", "fy", "fz" -> FORCE;
      case "tx", "ty", "tz" -> TORQUE;
      default -> NONE;
    };
  }

  /**
   * The size of a unit of this kind, however it is spelled: {@code N·m}, {@code Nm}, {@code n-m}.
   */
  OptionalDouble size(String unit) {
    String key = unit.toLowerCase(Locale.ROOT).replaceAll("[\\s·*.\\-]", "") + "=";
    return Arrays.stream(table.split(" ", -1))
        .filter(entry -> entry.startsWith(key))
        .mapToDouble(entry -> Double.parseDouble(entry.substring(key.length())))
        .findFirst();
  }

  /** The units of this kind, for a message. */
  String known() {
    return table.replaceAll("=\\S+", "").replace(" ", ", ");
  }
}

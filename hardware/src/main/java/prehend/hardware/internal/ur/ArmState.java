package prehend.hardware.internal.ur;

import java.nio.ByteBuffer;
import java.util.List;

/** The newest values of the outputs that the driver asks for. Lock it to read or write it. */
final class ArmState {
  static final int BYTES = 8 + 3 * 8 * Rtde.JOINTS + 3 * 4 + 8 + 4;

  private static final List<String> STOPS =
      List.of(
          "protective stop",
          "recovery",
          "safeguard stop",
          "system emergency stop",
          "robot emergency stop",
          "safety violation",
          "safety fault");

  final double[] positions = new double[Rtde.JOINTS];
  final double[] velocities = new double[Rtde.JOINTS];
  final double[] wrench = new double[6];
  double timestamp = Double.NaN;
  int robotMode;
  int safety;
  int program;
  long digitalInputs;
  int echo;

  static List<String> fields(int register) {
    return List.of(
        "timestamp",
        "actual_q",
        "actual_qd",
        "actual_TCP_force",
        "robot_mode",
        "safety_status",
        "runtime_state",
        "actual_digital_input_bits",
        "output_int_register_" + register);
  }

  /** Takes the values in the order of {@link #fields}; false unless they are all numbers. */
  boolean decode(ByteBuffer values) {
    timestamp = values.getDouble();
    double sum =
        timestamp + fill(positions, values) + fill(velocities, values) + fill(wrench, values);
    robotMode = values.getInt();
    safety = values.getInt();
    program = values.getInt();
    digitalInputs = values.getLong();
    echo = values.getInt();
    return Double.isFinite(sum);
  }

  boolean isSafe() {
    return safety == Rtde.SAFETY_NORMAL || safety == Rtde.SAFETY_REDUCED;
  }

  String stop() {
    int index = safety - Rtde.SAFETY_PROTECTIVE_STOP;
    return index >= 0 && index < STOPS.size() ? STOPS.get(index) : "safety stop " + safety;
  }

  private static double fill(double[] vector, ByteBuffer values) {
    double sum = 0;
    for (int i = 0; i < vector.length; i++) {
      vector[i] = values.getDouble();
      sum += vector[i];
    }
    return sum;
  }
}

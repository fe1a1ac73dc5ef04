package prehend.hardware.internal.ur;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import prehend.core.geometry.Vec3;

/**
 * The URScript program that follows targets in the input registers. It is made of numbers alone, so
 * no text from a file can become code.
 *
 * @param register the first of the registers: doubles for the targets, ints for a counter and a
 *     flag
 * @param timeout how long the counter may go without an update before the arm stops [s]
 */
record ServoProgram(int register, double period, double lookahead, double gain, double timeout) {
  /** The inputs, in the order in which the driver writes them. */
  List<String> inputs() {
    List<String> names = new ArrayList<>();
    for (int joint = 0; joint < Rtde.JOINTS; joint++) {
      names.add("input_double_register_" + (register + joint));
    }
    names.add("input_int_register_" + register);
    names.add("input_int_register_" + (register + 1));
    return names;
  }

  /** The program for a tool of this mass [kg] and centre of mass, in the flange's frame. */
  String text(double mass, Vec3 centre) {
    return String.format(
        Locale.ROOT,
        """
        def prehend_servo():
          set_payload(%.4f, [%.4f, %.4f, %.4f])
          rtde_set_watchdog("input_int_register_%d", %.3f, "stop")
          q = [0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
          while read_input_integer_register(%d) == 1:
            i = 0
            while i < 6:
              q[i] = read_input_float_register(%d + i)
              i = i + 1
            end
            write_output_integer_register(%d, read_input_integer_register(%d))
            servoj(q, t=%.4f, lookahead_time=%.3f, gain=%.0f)
          end
          stopj(4.0)
        end
        """,
        mass,
        centre.x(),
        centre.y(),
        centre.z(),
        register,
        1 / timeout,
        register + 1,
        register,
        register,
        register,
        period,
        lookahead,
        gain);
  }
}

package prehend.hardware.internal.ur;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the emulator understands of a URScript program: a loop that calls {@code servoj} with input
 * registers while a flag is set. All numbers but the timeout [s] name registers.
 */
record ServoScript(
    int flag,
    int firstTarget,
    int echo,
    int counter,
    String watched,
    double timeout,
    boolean pauses) {
  private static final Pattern FLAG =
      Pattern.compile("while read_input_integer_register\\((\\d\\d?)\\) *== *1");
  private static final Pattern TARGET = Pattern.compile("read_input_float_register\\((\\d\\d?)");
  private static final Pattern ECHO =
      Pattern.compile(
          "write_output_integer_register\\((\\d\\d?), *read_input_integer_register\\((\\d\\d?)\\)");
  private static final Pattern WATCHDOG =
      Pattern.compile("rtde_set_watchdog\\(\"(\\w+)\", *(\\d+\\.?\\d*)(?:, *\"(\\w+)\")?");

  static Optional<ServoScript> parse(String text) {
    Matcher flag = FLAG.matcher(text);
    Matcher target = TARGET.matcher(text);
    Matcher echo = ECHO.matcher(text);
    Matcher watchdog = WATCHDOG.matcher(text);
    if (!text.contains("servoj(") || !flag.find() || !target.find() || !echo.find()) {
      return Optional.empty();
    }
    boolean watches = watchdog.find() && !"ignore".equals(watchdog.group(3));
    return Optional.of(
        new ServoScript(
            Integer.parseInt(flag.group(1)),
            Integer.parseInt(target.group(1)),
            Integer.parseInt(echo.group(1)),
            Integer.parseInt(echo.group(2)),
            watches ? watchdog.group(1) : "",
            watches ? 1 / Double.parseDouble(watchdog.group(2)) : Double.POSITIVE_INFINITY,
            watches && !"stop".equals(watchdog.group(3))));
  }
}

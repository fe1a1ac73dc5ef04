package prehend.tests.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** A table that can be pasted into docs/performance.md. */
final class Markdown {
  private static final String[] UNITS = {"s", "ms", "µs", "ns"};

  private final StringBuilder text = new StringBuilder();

  Markdown(String... columns) {
    row(columns);
    text.append("|---".repeat(columns.length)).append("|\n");
  }

  void row(String... cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  /** Two digits, in the largest unit that leaves one before the point. */
  static String time(double seconds) {
    int unit = 0;
    double value = seconds;
    for (; value < 0.995 && unit < UNITS.length - 1; unit++) {
      value *= 1000;
    }
    return digits(value) + " " + UNITS[unit];
  }

  static String digits(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(2)).stripTrailingZeros().toPlainString();
  }

  static String error(double value) {
    return String.format(Locale.ROOT, "%.0e", value);
  }

  @Override
  public String toString() {
    return text.toString();
  }

  boolean hasRows() {
    return text.toString().lines().count() > 2;
  }

  static String verdict(boolean met) {
    return met ? ", met" : ", **missed**";
  }
}

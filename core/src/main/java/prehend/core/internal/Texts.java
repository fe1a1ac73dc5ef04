package prehend.core.internal;

import java.util.Locale;
import java.util.regex.Pattern;

/** How numbers and constants are spelled in users' files, and users' text in messages. */
public final class Texts {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
  private static final int LONGEST_SHOWN = 60;

  private Texts() {}

  /** The value of a number such as -1.5e3, or else NaN. Java itself would take "1f" and "0x1p3". */
  public static double decimal(String text) {
    return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }

  /** A constant as users write it: {@code PULL_ARM} is {@code pull-arm}. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A text cut short enough for a message. */
  public static String brief(String text) {
    return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
  }

  /** The same in quotes. */
  public static String quoted(String text) {
    return "\"" + brief(text) + "\"";
  }
}

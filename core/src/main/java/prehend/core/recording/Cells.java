package prehend.core.recording;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads single cells: numbers and time stamps as loggers and spreadsheets spell them. */
final class Cells {
  private static final int LONGEST = 64;
  private static final List<String> MISSING =
      List.of("", "nan", "-nan", "na", "n/a", "null", "none", "-", "?");
  private static final Pattern ERROR =
      Pattern.compile("#(N/A|DIV/0!|VALUE!|REF!|NUM!|NAME\\?|NULL!)");

  /** Thousands that cannot be mistaken: set off by spaces, or followed by another decimal mark. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?[1-9]\\d{0,2}(?:([ '])\\d{3}(?:\\1\\d{3})*(?:[.,]\\d+)?|([.,])\\d{3}(?:\\2\\d{3})*(?!\\2)[.,]\\d+)");

  private static final Pattern STAMP =
      Pattern.compile(
          "(?:(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)[Tt _/]|(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4}) )?"
              + "(\\d\\d?):(\\d\\d):(\\d\\d)(?:[.,](\\d+))?(?: ?([AaPp])[Mm])?"
              + " ?(?:[Zz]|UTC|([-+]\\d\\d(?::?\\d\\d)?))?");

  /** Minutes and seconds, as a spreadsheet shortens a time. The fraction tells it from hh:mm. */
  private static final Pattern MINUTES = Pattern.compile("\\d\\d:\\d\\d[.,]\\d+");

  /** How pandas starts a duration. */
  private static final String NO_DAYS = "0 days ";

  private Cells() {}

  /** A cell with ordinary digits and spaces, and none around it. */
  static String trim(String cell) {
    boolean ascii = cell.chars().allMatch(c -> c < 0x80);
    return (ascii ? cell : Normalizer.normalize(cell, Normalizer.Form.NFKC)).strip();
  }

  static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT))
        || (startsWithError(cell) && cell.length() <= "#VALUE!".length());
  }

  /** Whether a text starts with what a spreadsheet shows for a failed formula. */
  static boolean startsWithError(String text) {
    return ERROR.matcher(text).lookingAt();
  }

  /** A finite number with a decimal point or comma, true as 1, false as 0; or else NaN. */
  static double number(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return Double.NaN;
    }
    String text = plain(cell);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && ".-+eE".indexOf(c) < 0) {
        return cell.equalsIgnoreCase("true") ? 1 : cell.equalsIgnoreCase("false") ? 0 : Double.NaN;
      }
    }
    try {
      double value = Double.parseDouble(text);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** A number with all its digits, since a double cannot hold nanoseconds since 1970. */
  static @Nullable BigDecimal exact(String cell) {
    double value = number(cell);
    if (Double.isNaN(value)) {
      return null;
    }
    return value == 0 || Character.isLetter(cell.charAt(0))
        ? BigDecimal.valueOf(value)
        : new BigDecimal(plain(cell));
  }

  /** The seconds of a date and time (year first, or day.month.year) or of a time of day. */
  static @Nullable BigDecimal stamp(String cell) {
    Matcher parts =
        STAMP.matcher(
            MINUTES.matcher(cell).matches()
                ? "0:" + cell
                : cell.startsWith(NO_DAYS) ? cell.substring(NO_DAYS.length()) : cell);
    if (cell.length() > LONGEST || !parts.matches()) {
      return null;
    }
    try {
      LocalDate date = LocalDate.EPOCH;
      if (parts.group(1) != null) {
        date = LocalDate.of(part(parts, 1), part(parts, 2), part(parts, 3));
      } else if (parts.group(4) != null) {
        date = LocalDate.of(part(parts, 6), part(parts, 5), part(parts, 4));
      }
      int hour = part(parts, 7);
      if (parts.group(11) != null) {
        hour = hour % 12 + (parts.group(11).equalsIgnoreCase("p") ? 12 : 0);
      }
      LocalTime time = LocalTime.of(hour, part(parts, 8), part(parts, 9));
      ZoneOffset zone = parts.group(12) == null ? ZoneOffset.UTC : ZoneOffset.of(parts.group(12));
      BigDecimal seconds = BigDecimal.valueOf(date.toEpochSecond(time, zone));
      return parts.group(10) == null ? seconds : seconds.add(new BigDecimal("." + parts.group(10)));
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static String plain(String cell) {
    String text = cell.replace('\u2212', '-');
    if (text.indexOf(',') >= 0 || text.indexOf(' ') >= 0 || text.indexOf('\'') >= 0) {
      Matcher grouped = GROUPED.matcher(text);
      if (grouped.matches()) {
        text = text.replace(grouped.group(grouped.group(1) == null ? 2 : 1), "");
      }
    }
    return text.replace(',', '.');
  }

  private static int part(Matcher parts, int group) {
    return Integer.parseInt(parts.group(group));
  }
}

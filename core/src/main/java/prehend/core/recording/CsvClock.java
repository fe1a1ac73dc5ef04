package prehend.core.recording;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import prehend.core.internal.Texts;
import prehend.core.io.InputException;
import prehend.core.settings.Settings;

/** Turns a file's time column, or its lack of one, into rising seconds. */
final class CsvClock {
  /** A count since 1970 is this many seconds or more (1973); its size then tells its unit. */
  private static final double EPOCH = 1e8;

  /** Samples are never this many seconds apart: such steps are in a smaller unit. */
  private static final double IMPLAUSIBLE_STEP = 1e5;

  /** A gap is worth a warning if it has this many mean steps, and this many seconds. */
  private static final double LONG_GAP_STEPS = 20;

  private static final double LONG_GAP = 0.25;

  private static final BigDecimal DAY = BigDecimal.valueOf(86_400);

  /** A time of day that falls by this much [s] has passed midnight. */
  private static final double MIDNIGHT_FALL = 23 * 3600;

  private final Path file;
  private final @Nullable Heading heading;
  private final Settings settings;
  private final Consumer<String> warnings;
  private final List<@Nullable BigDecimal> stamps = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();
  private boolean inSeconds;

  CsvClock(Path file, @Nullable Heading heading, Settings settings, Consumer<String> warnings) {
    this.file = file;
    this.heading = heading;
    this.settings = settings;
    this.warnings = warnings;
  }

  /** Notes the next row's time cell, and its cell of further nanoseconds, which may be empty. */
  void add(String cell, String nanoseconds, int line) {
    BigDecimal stamp = Cells.exact(cell);
    if (stamp == null && !Cells.isMissing(cell)) {
      stamp = Cells.stamp(cell);
      inSeconds = true;
      if (stamp == null) {
        throw new InputException(
            file,
            line,
            "the time " + Texts.quoted(cell) + " cannot be read",
            "Write seconds, or a date and time with the year first: 2024-03-01 14:05:09.250");
      }
    }
    BigDecimal fraction = Cells.exact(nanoseconds);
    stamps.add(stamp == null || fraction == null ? stamp : stamp.add(fraction.movePointLeft(9)));
    lines.add(line);
  }

  int line(int row) {
    return lines.get(row);
  }

  /** The times of one recording's rows [s]. Stamps since 1970 count from the first. */
  double[] seconds(int[] rows) {
    double[] times = new double[rows.length];
    if (heading == null) {
      double rate = settings.get(ReadSettings.RATE);
      Arrays.setAll(times, i -> i / rate);
      return times;
    }
    BigDecimal origin = null;
    int previous = -1;
    for (int i = 0; i < rows.length; i++) {
      BigDecimal stamp = stamps.get(rows[i]);
      if (stamp != null && origin == null) {
        origin = inSeconds || stamp.doubleValue() >= EPOCH ? stamp : BigDecimal.ZERO;
      }
      if (stamp != null
          && origin != null
          && previous >= 0
          && passesMidnight(times[previous], stamp, origin)) {
        origin = origin.subtract(DAY);
      }
      times[i] = stamp == null ? Double.NaN : stamp.subtract(origin).doubleValue();
      if (stamp != null && previous >= 0 && times[i] < times[previous]) {
        throw new InputException(
            file,
            line(rows[i]),
            "time runs backwards"
                + (inSeconds
                    ? " by " + (float) (times[previous] - times[i]) + " s"
                    : ", from " + stamps.get(rows[previous]) + " to " + stamp),
            "Sort the rows by time, or number the recordings in a \"demo\" column");
      }
      previous = stamp == null ? previous : i;
    }
    if (origin == null || (rows.length > 1 && !spread(times))) {
      throw new InputException(
          file,
          line(rows[0]),
          "time never advances",
          "Mend or remove the time column (--set rate=HZ)");
    }
    double unit = unit(heading, origin.doubleValue(), times);
    for (int i = 0; i < times.length; i++) {
      times[i] = unit < 1 ? times[i] / Math.rint(1 / unit) : times[i] * unit;
      if (!Double.isFinite(times[i]) || (i > 0 && times[i] <= times[i - 1])) {
        throw new InputException(
            file, line(rows[i]), "this time is out of range", "Give times with more digits");
      }
    }
    return times;
  }

  /** A few dropped frames do no harm, but a straight line across a long gap may mislead. */
  void warnOfLongestGap(int[] rows, double[] times) {
    int after = 0;
    double gap = 0;
    for (int i = 1; i < times.length; i++) {
      if (times[i] - times[i - 1] > gap) {
        gap = times[i] - times[i - 1];
        after = i;
      }
    }
    double rest = times[times.length - 1] - times[0] - gap;
    if (times.length > 2 && gap > Math.max(LONG_GAP, LONG_GAP_STEPS * rest / (times.length - 2))) {
      warnings.accept(
          file + ":" + line(rows[after]) + ": no sample for " + (float) gap + " s before this row");
    }
  }

  private boolean passesMidnight(double previous, BigDecimal stamp, BigDecimal origin) {
    boolean timeOfDay = inSeconds && stamp.abs().compareTo(DAY) < 0;
    return timeOfDay && previous - stamp.subtract(origin).doubleValue() > MIDNIGHT_FALL;
  }

  /** Spaces rows with a repeated or missing time evenly between those around them. */
  private boolean spread(double[] times) {
    int first = -1;
    int last = -1;
    int mended = times.length;
    for (int i = 0; i < times.length; i++) {
      if (!Double.isNaN(times[i]) && (last < 0 || times[i] > times[last])) {
        for (int between = last + 1; last >= 0 && between < i; between++) {
          times[between] = times[last] + (times[i] - times[last]) * (between - last) / (i - last);
        }
        first = first < 0 ? i : first;
        last = i;
        mended--;
      }
    }
    if (first == last) {
      return false;
    }
    double step = (times[last] - times[first]) / (last - first);
    for (int i = 0; i < times.length; i++) {
      int nearest = Math.max(first, Math.min(last, i));
      times[i] = i == nearest ? times[i] : times[nearest] + (i - nearest) * step;
    }
    if (mended > 0) {
      warnings.accept(file + ": " + mended + " repeated or missing times were spaced evenly");
    }
    return true;
  }

  /** The length of the column's unit [s]: as stated, as set, or as the numbers' size shows. */
  private double unit(Heading column, double origin, double[] times) {
    var stated = Units.TIME.size(column.unit());
    var set = settings.get(ReadSettings.TIME);
    if (inSeconds || stated.isPresent()) {
      return inSeconds ? 1 : stated.getAsDouble();
    }
    if (set.isPresent()) {
      return Units.TIME.size(set.get().name()).orElseThrow();
    }
    double step = (times[times.length - 1] - times[0]) / Math.max(1, times.length - 1);
    if (step >= IMPLAUSIBLE_STEP && origin < 1e14) {
      warnings.accept(file + ": times are taken as nanoseconds; --set time=UNIT says otherwise");
      return 1e-9;
    }
    if (origin >= EPOCH * 1e3) {
      return origin >= EPOCH * 1e9 || step >= IMPLAUSIBLE_STEP * 10
          ? 1e-9
          : origin >= EPOCH * 1e6 ? 1e-6 : 1e-3;
    }
    if (step > 1.5) {
      warnings.accept(
          file + ": rows are " + Math.round(step) + " s apart; if not, --set time=ms, us or ns");
    }
    return 1;
  }
}

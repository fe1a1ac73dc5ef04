package prehend.core.recording;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.StatUtils;
import prehend.core.internal.Texts;
import prehend.core.io.InputException;

/** The numbers of one column as they are read, with NaN for each empty cell. */
final class CsvColumn {
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  /** One of a family of signals, as in "finger.2". */
  private static final Pattern NUMBERED = Pattern.compile(".+\\.\\d+");

  /** No sensor gives more; squares of larger numbers would overflow. */
  private static final double LARGEST = 1e30;

  private static final int ROWS_TO_TELL_A_CLOCK = 20;
  private static final double EVEN_SHARE_OF_A_CLOCK = 0.8;

  final Heading heading;
  final int index;
  private double[] values = new double[256];
  private int size;
  private int numbers;
  private int texts;
  private boolean hasPoint;
  private String firstText = "";
  private int firstTextLine;
  private String grouped = "";
  private int groupedLine;

  CsvColumn(Heading heading, int index) {
    this.heading = heading;
    this.index = index;
  }

  void add(String cell, int line) {
    double value = Cells.number(cell);
    if (Math.abs(value) <= LARGEST) {
      numbers++;
      hasPoint |= cell.indexOf('.') >= 0;
      if (grouped.isEmpty() && cell.indexOf(',') >= 0 && THOUSANDS.matcher(cell).matches()) {
        grouped = cell;
        groupedLine = line;
      }
    } else if (!Cells.isMissing(cell) && texts++ == 0) {
      firstText = cell;
      firstTextLine = line;
    }
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  /**
   * Whether it is a channel. A column of labels or of nothing is none; a damaged one is refused.
   */
  boolean isChannel(Path file, Consumer<String> warnings) {
    String column = "column " + Texts.quoted(heading.written());
    if (texts > 0 && (isKnown() || numbers >= texts)) {
      throw new InputException(
          file,
          firstTextLine,
          column + " holds " + Texts.quoted(firstText) + ", which is not a usable number",
          "Write a plain number such as 1234.5, or leave the cell empty");
    }
    if (hasPoint && !grouped.isEmpty()) {
      throw new InputException(
          file,
          groupedLine,
          column + " holds " + Texts.quoted(grouped) + " among numbers with a decimal point",
          "Save the numbers without thousands separators");
    }
    if (texts > 0 || numbers == 0) {
      warnings.accept(
          file + ": " + column + (texts > 0 ? " holds text" : " is empty") + " and is left out");
      return false;
    }
    return true;
  }

  /**
   * Whether a recording's values of this column rise in every row, mostly by like steps, and it has
   * no known meaning. A smooth motion may rise throughout too, but it starts and ends slowly.
   */
  boolean looksLikeAClock(double[] recorded) {
    boolean numbered = NUMBERED.matcher(heading.name()).matches();
    if (isKnown() || numbered || recorded.length < ROWS_TO_TELL_A_CLOCK) {
      return false;
    }
    double[] steps = new double[recorded.length - 1];
    Arrays.setAll(steps, i -> recorded[i + 1] - recorded[i]);
    if (!Arrays.stream(steps).allMatch(step -> step > 0)) {
      return false;
    }
    double usual = StatUtils.percentile(steps, 50);
    return Arrays.stream(steps).filter(step -> step > usual / 2 && step < 2 * usual).count()
        >= EVEN_SHARE_OF_A_CLOCK * steps.length;
  }

  private boolean isKnown() {
    return Units.of(heading.name()) != Units.NONE || Channels.STANDARD.contains(heading.name());
  }

  double value(int row) {
    return values[row];
  }
}

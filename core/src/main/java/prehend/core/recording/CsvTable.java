package prehend.core.recording;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import prehend.core.io.InputException;

/** Finds the table in a text: its separator, its header row and its rows of data. */
final class CsvTable {
  private static final int MOST_COLUMNS = 2000;
  private static final int MOST_TITLE_LINES = 200;

  /** In the order tried. A comma is late because it may be a decimal comma. */
  private static final String SEPARATORS = "\t;|, ";

  private static final Pattern SPACES = Pattern.compile("[ \\t]++(?![\\[(])");

  private final Path file;
  private final List<String> lines;
  private char separator;
  private int headerIndex = -1;
  private int dataIndex;
  private List<String> header = List.of();

  CsvTable(Path file, String text) {
    this.file = file;
    this.lines = text.replace('\u001A', ' ').lines().toList();
    // Metadata above the table may look like a narrow table itself, so the widest wins.
    int searched = Math.min(lines.size(), MOST_TITLE_LINES);
    for (int index = 0; index < searched; index++) {
      for (int s = 0; s < SEPARATORS.length(); s++) {
        consider(index, SEPARATORS.charAt(s));
      }
    }
    if (headerIndex < 0) {
      throw notATable();
    }
  }

  /** The names of the columns, each with its unit if a row of units follows them. */
  List<String> header() {
    return header;
  }

  int headerLine() {
    return headerIndex + 1;
  }

  /** Gives each row's cells and line. Comments, empty rows and repeated headers are left out. */
  void forEachRow(ObjIntConsumer<List<String>> action) {
    for (int index = dataIndex; index < lines.size(); index++) {
      String line = lines.get(index);
      if (!isBlank(line) && !isComment(line) && !line.equals(lines.get(headerIndex))) {
        action.accept(cells(line, separator), index + 1);
      }
    }
  }

  /** Takes the line for the header if it names columns and a row of data follows it. */
  private void consider(int index, char candidate) {
    String line = lines.get(index);
    boolean beyondTable = headerIndex >= 0 && isData(cells(line, separator));
    if (beyondTable || isBlank(line) || (candidate == ' ' && hasOtherSeparator(line))) {
      return;
    }
    List<String> names = cells(line.replaceFirst("^\\s*(#+|//|%+) *", ""), candidate);
    if (names.size() > MOST_COLUMNS) {
      throw new InputException(
          file, index + 1, "there are more than " + MOST_COLUMNS + " columns", "Keep fewer");
    }
    int next = nextRow(index);
    if (next < 0 || isData(names)) {
      return;
    }
    List<String> row = cells(lines.get(next), candidate);
    if (isUnits(row, names) && nextRow(next) >= 0) {
      for (int c = 0; c < Math.min(names.size(), row.size()); c++) {
        String unit = row.get(c).replaceAll("[\\[\\]()]", "");
        names.set(c, Cells.isMissing(unit) ? names.get(c) : names.get(c) + " [" + unit + "]");
      }
      next = nextRow(next);
      row = cells(lines.get(next), candidate);
    }
    // A comment is a header only if it fits exactly; a true header may have a damaged first row.
    boolean fits =
        (isComment(line) || candidate == ' ')
            ? filled(names) == filled(row)
            : names.size() == 1 || row.size() > 1;
    boolean better = headerIndex < 0 || worth(names) > worth(header);
    if (fits && better && isData(row)) {
      separator = candidate;
      headerIndex = index;
      dataIndex = next;
      header = names;
    }
  }

  /** Names count, and known names count twice. */
  private static long worth(List<String> names) {
    return filled(names)
        + names.stream()
            .map(name -> Heading.of(name).name())
            .filter(name -> name.equals(Heading.TIME) || Channels.STANDARD.contains(name))
            .count();
  }

  private static long filled(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  private int nextRow(int index) {
    for (int next = index + 1; next < lines.size(); next++) {
      if (!isBlank(lines.get(next)) && !isComment(lines.get(next))) {
        return next;
      }
    }
    return -1;
  }

  /** Whether a third of the cells that hold anything are numbers or time stamps. */
  private static boolean isData(List<String> cells) {
    long numbers =
        cells.stream()
            .filter(c -> !Double.isNaN(Cells.number(c)) || Cells.stamp(c) != null)
            .count();
    return numbers > 0 && 3 * numbers >= cells.stream().filter(c -> !Cells.isMissing(c)).count();
  }

  private static boolean isUnits(List<String> row, List<String> names) {
    int units = 0;
    for (int c = 0; c < Math.min(names.size(), row.size()); c++) {
      String unit = row.get(c).replaceAll("[\\[\\]()]", "");
      units += Units.of(Heading.of(names.get(c)).name()).size(unit).isPresent() ? 1 : 0;
    }
    return (units > 0 || row.stream().allMatch(cell -> cell.matches("[\\[(]?-?[\\])]?")))
        && !isData(row);
  }

  private static boolean hasOtherSeparator(String line) {
    return line.chars().anyMatch(c -> c == ',' || c == ';' || c == '|');
  }

  private static boolean isBlank(String line) {
    return line.chars().allMatch(c -> SEPARATORS.indexOf(c) >= 0 || c == '"' || c == '\u00A0');
  }

  private static boolean isComment(String line) {
    String text = line.stripLeading();
    return (text.startsWith("#") && !Cells.startsWithError(text))
        || text.startsWith("//")
        || text.startsWith("%");
  }

  private static List<String> cells(String line, char separator) {
    List<String> cells;
    if (line.indexOf('"') >= 0) {
      cells = quotedCells(separator == ' ' ? line.strip() : line, separator);
    } else if (separator == ' ') {
      cells = List.of(SPACES.split(line.strip(), -1));
    } else {
      cells = List.of(line.split(separator == '|' ? "\\|" : String.valueOf(separator), -1));
    }
    List<String> trimmed = new ArrayList<>(cells);
    trimmed.replaceAll(Cells::trim);
    return trimmed;
  }

  private static List<String> quotedCells(String line, char separator) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.iterator().next().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private InputException notATable() {
    int first = nextRow(-1);
    if (first < 0) {
      return new InputException(file, "this file is empty", "Give a header row, then the samples");
    }
    String line = lines.get(first);
    if (SEPARATORS.chars().anyMatch(candidate -> isData(cells(line, (char) candidate)))) {
      return new InputException(
          file, first + 1, "there is no header row", "Name the columns first, as in t,x,y,z");
    }
    return new InputException(
        file,
        first + 1,
        "no header row with rows of numbers under it was found",
        "Give a header row such as t,x,y,z, then one row of numbers for each sample");
  }
}

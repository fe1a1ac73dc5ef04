package prehend.core.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import prehend.core.internal.Texts;
import prehend.core.io.InputException;
import prehend.core.io.Names;
import prehend.core.settings.Settings;

/** Reads the recordings of one CSV file. */
final class CsvRecordings {
  private final Path file;
  private final Settings settings;
  private final Consumer<String> warnings;
  private final CsvTable table;
  private final List<Heading> headings;
  private final List<CsvColumn> columns = new ArrayList<>();
  private final Map<String, List<Integer>> rowsByDemo = new LinkedHashMap<>();
  private final int timeColumn;
  private final int nanosecondColumn;
  private final int demoColumn;
  private final CsvClock clock;
  private String demo = "";
  private int rows;
  private int shortLine;

  CsvRecordings(Path file, String text, Settings settings, Consumer<String> warnings) {
    this.file = file;
    this.settings = settings;
    this.warnings = warnings;
    table = new CsvTable(file, text);
    headings = table.header().stream().map(Heading::of).toList();
    List<String> names = headings.stream().map(Heading::name).toList();
    timeColumn = names.indexOf(Heading.TIME);
    demoColumn = names.indexOf(Heading.DEMO);
    nanosecondColumn = names.indexOf(Heading.NANOSECONDS) == timeColumn + 1 ? timeColumn + 1 : -1;
    clock =
        new CsvClock(file, timeColumn < 0 ? null : headings.get(timeColumn), settings, warnings);
    List<String> noSignal =
        List.of(Heading.TIME, Heading.NANOSECONDS, Heading.DEMO, Heading.IGNORED);
    for (int c = 0; c < names.size(); c++) {
      Heading heading = headings.get(c);
      if (!noSignal.contains(heading.name())) {
        boolean contested = names.indexOf(heading.name()) != names.lastIndexOf(heading.name());
        // Of fx and force_x, the first is the force and the other a plain channel.
        boolean yields =
            contested && headings.stream().anyMatch(h -> h.plain().equals(heading.name()));
        columns.add(
            new CsvColumn(
                yields && !heading.plain().equals(heading.name()) ? heading.asPlain() : heading,
                c));
      }
    }
  }

  List<Recording> read() {
    List<String> wanted = wantedChannels();
    columns.removeIf(column -> !isWanted(column.heading.name(), wanted));
    requireDistinctNames();
    table.forEachRow(this::addRow);
    if (shortLine > 0) {
      warnings.accept(file + ":" + shortLine + ": the last row is incomplete and is left out");
    }
    columns.removeIf(column -> !column.isChannel(file, warnings));
    if (columns.isEmpty() || rows == 0) {
      throw new InputException(
          file,
          table.headerLine(),
          "no column holds a signal",
          "Add columns of numbers, such as x or fz");
    }
    List<Recording> recordings = new ArrayList<>();
    rowsByDemo.forEach(
        (label, demoRows) ->
            recordings.add(
                recording(
                    rowsByDemo.size() == 1 ? file.toString() : file + "#" + label,
                    demoRows.stream().mapToInt(Integer::intValue).toArray())));
    return recordings;
  }

  /** The names in the setting, each a channel or a modality of this file; none for all. */
  private List<String> wantedChannels() {
    String text = settings.get(ReadSettings.CHANNELS);
    if (text.equalsIgnoreCase("all")) {
      return List.of();
    }
    List<String> present = columns.stream().map(column -> column.heading.name()).toList();
    List<String> wanted =
        Arrays.stream(text.split(",", -1)).map(n -> Heading.of(n).name()).toList();
    for (String name : wanted) {
      if (present.stream().noneMatch(channel -> isWanted(channel, List.of(name)))) {
        throw new InputException(
            file,
            table.headerLine(),
            "there is no channel " + Texts.quoted(name),
            Names.suggest(name, present));
      }
    }
    return wanted;
  }

  private static boolean isWanted(String channel, List<String> wanted) {
    String modality =
        Orientations.EULER.contains(channel) ? "orientation" : Channels.modality(channel);
    return wanted.isEmpty() || wanted.contains(channel) || wanted.contains(modality);
  }

  private void requireDistinctNames() {
    Map<String, Heading> seen = new LinkedHashMap<>();
    for (CsvColumn column : columns) {
      Heading other = seen.put(column.heading.name(), column.heading);
      if (other != null) {
        throw new InputException(
            file,
            table.headerLine(),
            "the columns "
                + Texts.quoted(other.written())
                + " and "
                + Texts.quoted(column.heading.written())
                + " both mean "
                + other.name(),
            "Rename or remove one of them");
      }
    }
  }

  private void addRow(List<String> cells, int line) {
    int named = headings.size();
    while (named > 0 && headings.get(named - 1).written().isEmpty()) {
      named--;
    }
    if (shortLine > 0) {
      throw new InputException(
          file,
          shortLine,
          "this row has fewer cells than the header's " + named,
          "Complete or remove it; a cell may be empty, but needs its separator");
    }
    if (cells.size() < named) {
      // A logger that was killed leaves half a row, but only at the end.
      shortLine = line;
      return;
    }
    if (cells.stream().skip(named).anyMatch(cell -> !cell.isEmpty())) {
      throw new InputException(
          file,
          line,
          "this row has " + cells.size() + " cells, but the header names " + named,
          "Name each column; with decimal commas, separate the cells by semicolons");
    }
    clock.add(cell(cells, timeColumn), cell(cells, nanosecondColumn), line);
    columns.forEach(column -> column.add(cells.get(column.index), line));
    demo = cell(cells, demoColumn).isEmpty() ? demo : cell(cells, demoColumn);
    rowsByDemo.computeIfAbsent(demo, label -> new ArrayList<>()).add(rows++);
  }

  private static String cell(List<String> cells, int column) {
    return column < 0 ? "" : cells.get(column);
  }

  private Recording recording(String name, int[] demoRows) {
    double[] times = clock.seconds(demoRows);
    clock.warnOfLongestGap(demoRows, times);
    Map<String, double[]> values = new LinkedHashMap<>();
    int empty = 0;
    for (CsvColumn column : columns) {
      double unit = unit(column.heading);
      double[] numbers =
          Arrays.stream(demoRows).mapToDouble(row -> column.value(row) * unit).toArray();
      int missing = (int) Arrays.stream(numbers).filter(Double::isNaN).count();
      if (missing == numbers.length) {
        throw new InputException(
            file,
            clock.line(demoRows[0]),
            "column "
                + Texts.quoted(column.heading.written())
                + " is empty in the demo that starts here",
            "Fill it in, or choose the other channels with --set channels=A,B");
      }
      empty += missing;
      values.put(column.heading.name(), numbers);
      if (demoRows[0] == 0 && column.looksLikeAClock(numbers) && wantedChannels().isEmpty()) {
        warnings.accept(
            file
                + ": column "
                + Texts.quoted(column.heading.written())
                + " rises like a clock but is read as a signal; name it t, or leave it out with --set channels=A,B");
      }
    }
    if (empty > 0) {
      warnings.accept(name + ": " + empty + " empty cells were filled in from their neighbours");
    }
    Orientations.standardise(
        values,
        times,
        (i, problem, remedy) -> new InputException(file, clock.line(demoRows[i]), problem, remedy));
    values.values().forEach(column -> Gaps.fill(times, column));
    List<String> channels = new ArrayList<>(Channels.STANDARD);
    channels.retainAll(values.keySet());
    values.keySet().stream().filter(c -> !Channels.STANDARD.contains(c)).forEach(channels::add);
    return Recording.of(
        name, channels, times, channels.stream().map(values::get).toArray(double[][]::new));
  }

  private double unit(Heading heading) {
    Units kind = Units.of(heading.name());
    boolean free = heading.name().equals(Channels.GRIPPER) && kind.size(heading.unit()).isEmpty();
    if (kind == Units.NONE || heading.unit().isEmpty() || free) {
      return switch (kind) {
        case LENGTH -> kind.size(settings.get(ReadSettings.LENGTH).name()).orElseThrow();
        case ANGLE -> kind.size(settings.get(ReadSettings.ANGLE).name()).orElseThrow();
        default -> 1;
      };
    }
    return kind.size(heading.unit())
        .orElseThrow(
            () ->
                new InputException(
                    file,
                    table.headerLine(),
                    "column " + Texts.quoted(heading.written()) + " states an unknown unit",
                    "Use one of " + kind.known()));
  }
}

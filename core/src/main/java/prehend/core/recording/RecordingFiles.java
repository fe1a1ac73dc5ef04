package prehend.core.recording;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import prehend.core.internal.log.RunLog;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;
import prehend.core.io.OutputFiles;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;

/** Recordings as CSV: a header row, then one row a sample. See docs/recordings.md. */
public final class RecordingFiles {
  /** What a user may say about files that do not say it themselves. */
  public static final List<Setting<?>> SETTINGS = ReadSettings.ALL;

  private static final List<String> ENDINGS = List.of(".csv", ".tsv");

  private RecordingFiles() {}

  /**
   * The recordings of a file, of a run's log or folder, or of a folder's .csv and .tsv files in the
   * order of their names. Whatever had to be mended or left out goes to {@code warnings}.
   */
  public static List<Recording> read(Path path, Settings settings, Consumer<String> warnings) {
    return readAll(List.of(path), settings, warnings);
  }

  /** The recordings of several files and folders, in the order given. */
  public static List<Recording> readAll(
      List<Path> paths, Settings settings, Consumer<String> warnings) {
    List<Recording> recordings = new ArrayList<>();
    for (Path file : files(paths)) {
      // A log goes through the text that exporting it gives, so the two cannot read differently.
      boolean isLog = RunLog.isLog(file);
      String text =
          isLog
              ? CsvWriter.text(readLog(file, warnings))
              : CsvBudget.readText(file, Runtime.getRuntime().maxMemory());
      recordings.addAll(
          new CsvRecordings(file, text, isLog ? ReadSettings.forLog(settings) : settings, warnings)
              .read());
    }
    return recordings;
  }

  /** The signals that a logged run's program read; if it named none, what its robot sensed. */
  public static Recording readLog(Path log, Consumer<String> warnings) {
    return LogRecordings.read(log, warnings);
  }

  /** Those of the settings that give the files' units and differ from their defaults. */
  public static Map<String, String> units(Settings settings) {
    Map<String, String> units = new LinkedHashMap<>();
    for (Setting<?> unit : List.of(ReadSettings.LENGTH, ReadSettings.ANGLE, ReadSettings.TIME)) {
      String text = settings.asText().getOrDefault(unit.name(), unit.defaultText());
      if (!text.equalsIgnoreCase(unit.defaultText())) {
        units.put(unit.name(), text);
      }
    }
    return units;
  }

  /** The files that {@link #readAll} reads. A folder without CSV files gives its runs' logs. */
  public static List<Path> files(List<Path> paths) {
    return paths.stream()
        .flatMap(path -> Files.isDirectory(path) ? filesIn(path).stream() : Stream.of(path))
        .toList();
  }

  /** Writes plain CSV, whose numbers read back bit for bit. */
  public static void write(Path file, Recording recording) {
    OutputFiles.write(file, CsvWriter.text(recording));
  }

  private static List<Path> filesIn(Path folder) {
    List<Path> entries = InputFiles.list(folder);
    List<Path> files = entries.stream().filter(RecordingFiles::isRecording).toList();
    if (files.isEmpty()) {
      files =
          Stream.concat(Stream.of(folder), entries.stream())
              .map(run -> run.resolve(RunLog.FILE))
              .filter(Files::isRegularFile)
              .toList();
    }
    if (files.isEmpty()) {
      throw new InputException(
          folder,
          "this folder has no .csv or .tsv file, and no run",
          "Name the recordings or their folder");
    }
    return files;
  }

  private static boolean isRecording(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return !Files.isDirectory(file) && ENDINGS.stream().anyMatch(name::endsWith);
  }
}

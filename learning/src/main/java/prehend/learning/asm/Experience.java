package prehend.learning.asm;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import prehend.core.io.InputException;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.core.settings.Settings;

/**
 * All that has been taught: a graph, and executions in the order in which they happened. On disk it
 * is a folder with {@code graph.yaml} and one {@code RUN-STEP-SKILL-KIND.csv} for each execution.
 */
public record Experience(SkillGraph graph, List<Execution> executions) {
  private static final String GRAPH_FILE = "graph.yaml";
  private static final Pattern FILE_NAME =
      Pattern.compile("(\\d{1,6})-(\\d{1,6})-(.+)-(demo|done|stopped)\\.[ct]sv");

  public Experience {
    executions = List.copyOf(executions);
  }

  /**
   * Reads folders, recordings and a graph file. Unless one is named, the graph is the {@code
   * graph.yaml} of the first folder that has one.
   */
  public static Experience read(List<Path> inputs, Settings settings, Consumer<String> warnings) {
    List<Path> files = recordings(inputs);
    List<Execution> executions = new ArrayList<>();
    Map<String, Integer> runs = new LinkedHashMap<>();
    for (Path file : files) {
      List<Recording> recordings = RecordingFiles.read(file, settings, warnings);
      Matcher name = FILE_NAME.matcher(lowerCaseName(file));
      if (!name.matches()) {
        throw new InputException(
            file,
            "the file's name does not say which skill it holds",
            "Name it RUN-STEP-SKILL-KIND.csv, where KIND is demo, done or stopped,"
                + " as in 003-02-unscrew-done.csv");
      }
      int run =
          runs.computeIfAbsent(file.getParent() + "/" + name.group(1), key -> runs.size() + 1);
      Execution.Kind kind = Execution.Kind.valueOf(name.group(4).toUpperCase(Locale.ROOT));
      recordings.forEach(each -> executions.add(new Execution(run, name.group(3), kind, each)));
    }
    if (executions.isEmpty()) {
      throw new InputException("no recordings were given", "Name the folder that \"teach\" wrote");
    }
    List<String> recorded = executions.stream().map(Execution::skill).distinct().toList();
    Optional<Path> graph = graphFile(inputs, files);
    if (graph.isEmpty()) {
      throw new InputException(
          "there is no " + GRAPH_FILE + " beside the recordings",
          "Put one there, or name a graph file among the inputs");
    }
    return new Experience(SkillGraph.read(graph.get(), recorded), executions);
  }

  /** The files that {@link #read} reads. */
  public static List<Path> files(List<Path> inputs) {
    List<Path> recordings = recordings(inputs);
    return Stream.concat(recordings.stream(), graphFile(inputs, recordings).stream()).toList();
  }

  /** Writes into a folder, and returns the executions' files in their order. */
  public List<Path> write(Path folder) {
    graph.write(folder.resolve(GRAPH_FILE));
    List<Path> files = new ArrayList<>();
    Map<Integer, Integer> steps = new TreeMap<>();
    for (Execution each : executions) {
      int step = steps.merge(each.run(), 1, Integer::sum);
      String name =
          String.format(
              Locale.ROOT, "%03d-%02d-%s-%s.csv", each.run(), step, each.skill(), each.kind());
      Path file = folder.resolve(name.toLowerCase(Locale.ROOT));
      RecordingFiles.write(file, each.recording());
      files.add(file);
    }
    return files;
  }

  /** One skill's executions of one kind. */
  public List<Execution> of(String skill, Execution.Kind kind) {
    return executions.stream().filter(e -> e.skill().equals(skill) && e.kind() == kind).toList();
  }

  private static List<Path> recordings(List<Path> inputs) {
    return RecordingFiles.files(inputs.stream().filter(path -> !isGraph(path)).toList());
  }

  private static Optional<Path> graphFile(List<Path> inputs, List<Path> recordings) {
    return Stream.concat(
            inputs.stream().filter(Experience::isGraph),
            recordings.stream().map(file -> file.resolveSibling(GRAPH_FILE)).filter(Files::exists))
        .findFirst();
  }

  private static boolean isGraph(Path path) {
    return lowerCaseName(path).matches(".*\\.(ya?ml|json)") && !Files.isDirectory(path);
  }

  private static String lowerCaseName(Path path) {
    return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
  }
}

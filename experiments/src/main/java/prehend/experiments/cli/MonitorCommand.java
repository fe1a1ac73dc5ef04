package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.core.settings.Settings;
import prehend.learning.solutions.Finding;
import prehend.learning.solutions.Finding.Deviation;
import prehend.learning.solutions.SolutionPool;

/** Holds recordings against learned solutions. */
@Command(
    name = "monitor",
    description = "Check recordings against learned solutions. Exits 0 whatever it finds.",
    footer = {
      "%nSettings, by default as in learning: rate=HZ, length=m|cm|mm|in, angle=rad|deg, time=s|ms|us|ns;",
      "channels=A,B checks these channels or modalities alone.",
      "%nExample:%n  prehend monitor assembly.json trial-17.csv trial-18.csv"
    })
final class MonitorCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "MODEL", description = "From \"learn solutions\".")
  Path model = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "CSV recordings, or folders of them.")
  List<Path> files = new ArrayList<>();

  @Mixin SetOption set = new SetOption();

  @Override
  public Answer run(Console console) {
    SolutionPool pool = SolutionPool.read(model);
    Settings settings = settings(pool, console);
    boolean chosen = !"all".equalsIgnoreCase(settings.asText().get("channels"));
    List<Checked> trials = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (Path file : RecordingFiles.files(files)) {
      for (Recording recording : RecordingFiles.read(file, settings, console::warn)) {
        pool = chosen && trials.isEmpty() ? pool.restrictedTo(recording.channels()) : pool;
        Finding finding = pool.check(recording);
        trials.add(Checked.of(file, recording, finding));
        lines.add(recording.name() + ": " + describe(finding));
      }
    }
    long anomalies = trials.stream().filter(Checked::anomaly).count();
    lines.add(anomalies + " of " + trials.size() + " with an anomaly.");
    return Answer.done(String.join("\n", lines), new Summary(anomalies, trials));
  }

  /** The files most likely have the rate and the units of those that the model was learned from. */
  private Settings settings(SolutionPool pool, Console console) {
    Map<String, String> given = new LinkedHashMap<>();
    given.put("rate", Double.toString(Math.max(1e-3, Math.min(1e6, 1 / pool.period()))));
    given.putAll(pool.fileUnits());
    given.putAll(set.given());
    pool.fileUnits()
        .forEach(
            (name, unit) -> {
              if (set.given().keySet().stream().noneMatch(name::equalsIgnoreCase)) {
                console.warn(
                    Console.format(
                        "taking %s=%s from the model; --set %s=UNIT says otherwise",
                        name, unit, name));
              }
            });
    return Settings.of(RecordingFiles.SETTINGS, given);
  }

  private static String describe(Finding finding) {
    String solution = finding.solution().name();
    return finding
        .anomaly()
        .map(
            found ->
                found.unfinished()
                    ? Console.format(
                        "ANOMALY: stops at %.2f s, short of the end of %s", found.time(), solution)
                    : Console.format(
                        "ANOMALY: unexpected %s at %.2f s in %s",
                        found.modality(), found.time(), solution))
        .orElse(
            Console.format(
                "follows %s, at most %.0f%% of a limit", solution, 100 * finding.score()));
  }

  record Summary(long anomalies, List<Checked> trials) {}

  record Checked(
      Path file,
      @Nullable String demo,
      boolean anomaly,
      String solution,
      double score,
      @Nullable Double t,
      @Nullable String modality,
      boolean unfinished) {
    static Checked of(Path file, Recording recording, Finding finding) {
      Optional<Deviation> found = finding.anomaly();
      String suffix = recording.name().substring(file.toString().length());
      return new Checked(
          file,
          suffix.isEmpty() ? null : suffix.substring(1),
          found.isPresent(),
          finding.solution().name(),
          finding.score(),
          found.map(Deviation::time).orElse(null),
          found.map(Deviation::modality).orElse(null),
          found.map(Deviation::unfinished).orElse(false));
    }
  }
}

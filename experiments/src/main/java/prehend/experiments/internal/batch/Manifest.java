package prehend.experiments.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;
import prehend.experiments.internal.format.Json;
import prehend.experiments.internal.trial.Provenance;

/** Says which experiment a folder holds, and which code ran it. */
public record Manifest(String format, int version, Provenance provenance, Experiment experiment) {
  /** The file's name in an experiment's folder. */
  public static final String FILE = "experiment.json";

  private static final String FORMAT = "prehend-results";
  private static final int VERSION = 1;
  private static final int LIMIT_MEBIBYTES = 32;

  /** For an experiment that this process is about to run. */
  public static Manifest of(Experiment experiment) {
    return new Manifest(FORMAT, VERSION, Provenance.current(), experiment);
  }

  /** That of a folder. */
  public static Manifest read(Path folder) {
    Path file = folder.resolve(FILE);
    if (!Files.exists(file)) {
      throw new InputException(
          folder, "there is no experiment here", "Name the --out folder of an experiment");
    }
    return Json.readFile(
        file, InputFiles.readText(file, LIMIT_MEBIBYTES), FORMAT, VERSION, Manifest.class);
  }

  /** What keeps another run from adding to this one's results. */
  Optional<String> differenceFrom(Manifest other) {
    boolean sameCode = provenance.code().equals(other.provenance.code());
    return experiment
        .differenceFrom(other.experiment)
        .or(() -> sameCode ? Optional.empty() : Optional.of("run by another build of Prehend"));
  }
}

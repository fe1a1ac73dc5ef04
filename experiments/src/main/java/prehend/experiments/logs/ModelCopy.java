package prehend.experiments.logs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import prehend.core.io.InputFiles;
import prehend.core.io.IoErrors;
import prehend.core.io.OutputFiles;
import prehend.core.log.RunLog;
import prehend.experiments.trial.Setup;

/** A user's model travels inside the log, so that a run can be replayed on any machine. */
final class ModelCopy implements AutoCloseable {
  private static final String PREFIX = "model/";
  private static final int LIMIT_MEBIBYTES = 128;

  private final Path folder;

  /** Unpacks a log's model into a temporary folder. */
  ModelCopy(RunLog log) {
    try {
      folder = Files.createTempDirectory("prehend-model");
    } catch (IOException e) {
      throw IoErrors.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
    log.attachments()
        .forEach(
            (name, content) -> {
              Path file = folder.resolve(name.replace('\0', '_')).normalize();
              if (file.startsWith(folder.resolve(PREFIX))) {
                OutputFiles.write(file, content);
              }
            });
  }

  /** The files of a setup's model, as attachments; none for a shipped one. */
  static Map<String, byte[]> attachments(Setup setup) {
    Map<String, byte[]> files = new TreeMap<>();
    if (setup.model() != null) {
      Path model = Path.of(setup.model());
      Path parent = Objects.requireNonNullElse(model.getParent(), model);
      for (String name : setup.modelChecksums().keySet()) {
        Path file = Files.isDirectory(model) ? model.resolve(name) : model;
        files.put(PREFIX + parent.relativize(file), InputFiles.readBytes(file, LIMIT_MEBIBYTES));
      }
    }
    return files;
  }

  /** Where the copy of a model lies. */
  Path locate(Path original) {
    return folder.resolve(PREFIX + original.getFileName());
  }

  @Override
  public void close() {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw IoErrors.cannotWrite(folder, e);
    }
  }
}

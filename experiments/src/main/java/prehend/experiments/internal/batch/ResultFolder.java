package prehend.experiments.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import prehend.core.io.InputException;
import prehend.core.io.OutputFiles;
import prehend.experiments.internal.format.Json;

/** An experiment's folder, held by one command at a time. One that is refused is left as it is. */
public final class ResultFolder implements AutoCloseable {
  /** What an experiment writes, or must not be mistaken for. */
  private static final List<String> CLAIMED =
      List.of(
          TrialLines.FILE,
          "results.csv",
          "summary.json",
          "report.html",
          "tables",
          "figures",
          "run.mcap");

  private final Path path;
  private final Manifest manifest;
  private final FolderLock lock;
  private final TrialLines lines;

  private ResultFolder(Path path, Manifest manifest, FolderLock lock) {
    this.path = path;
    this.manifest = manifest;
    this.lock = lock;
    this.lines = new TrialLines(path, manifest.experiment(), true);
  }

  /** Starts an experiment in a folder, or goes on with the same one. */
  public static ResultFolder open(Path path, Manifest manifest) {
    // Once before the lock, whose file would change the folder, and once under it.
    refuseAnother(path, manifest);
    FolderLock lock = FolderLock.take(path);
    try {
      refuseAnother(path, manifest);
      OutputFiles.write(path.resolve(Manifest.FILE), Json.indented(manifest));
      return new ResultFolder(path, manifest, lock);
    } catch (RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** Gathers the trials of several folders of one experiment, each trial once. */
  public static ResultFolder merge(List<Path> sources, Path path) {
    Path longest =
        Collections.max(
            sources,
            Comparator.comparingInt(from -> Manifest.read(from).experiment().trialCount()));
    Manifest manifest = Manifest.read(longest);
    for (Path source : sources) {
      Optional<String> difference = Manifest.read(source).differenceFrom(manifest);
      if (difference.isPresent()) {
        throw new InputException(
            source,
            "this is another experiment than " + longest + " (" + difference.get() + ")",
            "Merge only shards of one experiment");
      }
    }
    ResultFolder merged = open(path, manifest);
    try {
      sources.forEach(merged::addAll);
      return merged;
    } catch (RuntimeException e) {
      merged.close();
      throw e;
    }
  }

  public Path path() {
    return path;
  }

  public Manifest manifest() {
    return manifest;
  }

  /** A finished trial, read from the disk. */
  public Optional<TrialRecord> get(int trial) {
    return lines.get(trial);
  }

  /** Whether no trial is missing. */
  public boolean isComplete() {
    return IntStream.range(0, manifest.experiment().trialCount()).allMatch(this::holds);
  }

  boolean holds(int trial) {
    return lines.holds(trial);
  }

  void add(TrialRecord record) {
    lines.add(record);
  }

  @Override
  public void close() {
    try (lock) {
      lines.close();
    }
  }

  private void addAll(Path source) {
    try (TrialLines from = new TrialLines(source, manifest.experiment(), false)) {
      for (int trial = 0; trial < manifest.experiment().trialCount(); trial++) {
        from.get(trial).ifPresent(record -> addOnce(record, source));
      }
    }
  }

  private void addOnce(TrialRecord record, Path source) {
    Optional<TrialRecord> known = get(record.trial());
    if (known.isEmpty()) {
      add(record);
    } else if (!known.get().agreesWith(record)) {
      throw new InputException(
          source,
          "seed " + record.seed() + " went differently here than in another folder",
          "Run that shard again, with the same Java as the others");
    }
  }

  private static void refuseAnother(Path path, Manifest manifest) {
    Optional<String> content =
        Files.exists(path.resolve(Manifest.FILE))
            ? Manifest.read(path)
                .differenceFrom(manifest)
                .map(difference -> "a different experiment (" + difference + ")")
            : CLAIMED.stream()
                .filter(name -> Files.exists(path.resolve(name)))
                .findFirst()
                .map(name -> "\"" + name + "\" from something else");
    if (content.isPresent()) {
      throw new InputException(
          path, "this folder holds " + content.get(), "Choose another --out, or remove it");
    }
  }
}

package prehend.experiments.internal.batch;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import prehend.core.internal.IoErrors;
import prehend.core.io.InputException;
import prehend.experiments.internal.format.Json;

/**
 * Finished trials, a line of JSON each, in the order in which they ended. Only their places are
 * kept in memory. A line that a crash or a full disk damaged is ignored, so its trial runs again.
 */
final class TrialLines implements AutoCloseable {
  static final String FILE = "trials.jsonl";

  private static final int LINE_MEBIBYTES = 4;

  private final Path path;
  private final Experiment experiment;
  private final RandomAccessFile file;
  private final long[] offsets;
  private final int[] lengths;
  private long end;

  TrialLines(Path folder, Experiment experiment, boolean writable) {
    this.path = folder.resolve(FILE);
    this.experiment = experiment;
    offsets = new long[experiment.trialCount()];
    lengths = new int[offsets.length];
    try {
      if (Files.exists(path)) {
        scan();
      }
      file = new RandomAccessFile(path.toFile(), writable ? "rw" : "r");
    } catch (IOException e) {
      throw writable ? IoErrors.cannotWrite(path, e) : unreadable();
    }
  }

  boolean holds(int trial) {
    return trial < lengths.length && lengths[trial] > 0;
  }

  Optional<TrialRecord> get(int trial) {
    if (!holds(trial)) {
      return Optional.empty();
    }
    byte[] line = new byte[lengths[trial]];
    try {
      file.seek(offsets[trial]);
      file.readFully(line);
    } catch (IOException e) {
      throw unreadable();
    }
    return TrialRecord.parse(new String(line, StandardCharsets.UTF_8));
  }

  /** Returns once the trial is on the disk. */
  void add(TrialRecord record) {
    byte[] line = (Json.line(record) + "\n").getBytes(StandardCharsets.UTF_8);
    try {
      file.setLength(end);
      file.seek(end);
      file.write(line);
      file.getFD().sync();
    } catch (IOException e) {
      throw new InputException(
          path,
          "cannot be written (" + e.getMessage() + ")",
          "The finished trials are safe: make room, and the same command goes on from there");
    }
    note(record, line.length);
    end += line.length;
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw IoErrors.cannotWrite(path, e);
    }
  }

  private void scan() throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      for (int next = in.read(); next >= 0; next = in.read()) {
        line.write(next);
        if (line.size() > LINE_MEBIBYTES << 20) {
          throw new InputException(
              path,
              "a line is longer than the limit of " + LINE_MEBIBYTES + " MiB",
              "Remove it; its trial then runs again");
        }
        if (next == '\n') {
          TrialRecord.parse(line.toString(StandardCharsets.UTF_8))
              .filter(this::belongs)
              .ifPresent(record -> note(record, line.size()));
          end += line.size();
          line.reset();
        }
      }
    }
  }

  private boolean belongs(TrialRecord record) {
    int trial = record.trial();
    return trial >= 0 && trial < offsets.length && experiment.seedOf(trial) == record.seed();
  }

  private void note(TrialRecord record, int length) {
    offsets[record.trial()] = end;
    lengths[record.trial()] = length;
  }

  private InputException unreadable() {
    return new InputException(path, "cannot be read", "Check that it exists, and its permissions");
  }
}

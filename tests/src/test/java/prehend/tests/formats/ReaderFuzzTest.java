package prehend.tests.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import prehend.core.io.InputException;
import prehend.core.recording.RecordingFiles;
import prehend.experiments.internal.report.RunReport;
import prehend.learning.logic.State;
import prehend.learning.logic.TransitionFile;
import prehend.learning.planning.Goal;

class ReaderFuzzTest {
  private static final int TRIALS = 100;
  private static final int FEWER_TRIALS = 30;

  /** A continuous joint has no limits, and a monitor need not have one for each part. */
  private static final String UNBOUNDED = "Infinity in (Limits\\..*|Levels\\..*|.*[tT]hreshold.*)";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("prehend.tests.formats.Sample#all")
  void aDamagedFileGivesAFiniteResultOrARefusal(Sample sample) throws Exception {
    Path file = Sample.copy(sample.name(), folder);
    byte[] clean = Files.readAllBytes(file);
    Set<String> usual = sample.read(file).notFinite();
    Fuzz.run(
        sample.name(),
        sample.isSlow() ? FEWER_TRIALS : TRIALS,
        InputException.class::isInstance,
        mutator -> {
          keep(Files.write(file, mutator.mutate(clean)));
          Set<String> odd = new TreeSet<>(sample.read(file).notFinite());
          odd.removeIf(field -> usual.contains(field) || field.matches(UNBOUNDED));
          if (!odd.isEmpty()) {
            throw new AssertionError(odd);
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"run.mcap", "halted.mcap"})
  void aDamagedLogIsReadOrRefused(String name) throws Exception {
    Path clean = Sample.FOLDER.resolve(name);
    Path file = folder.resolve(name);
    Fuzz.run(
        name,
        FEWER_TRIALS,
        InputException.class::isInstance,
        mutator -> {
          switch (mutator.pick(List.of("file", "header", "message"))) {
            case "file" -> Files.write(file, mutator.mutate(Files.readAllBytes(clean)));
            case "header" -> withDamagedHeader(LogParts.read(clean), mutator).write(file);
            default -> withDamagedMessage(LogParts.read(clean), mutator).write(file);
          }
          keep(file);
          Sample.entries(file);
          RecordingFiles.readLog(file, Sample.QUIET);
          if (mutator.pick(List.of(true, false, false, false))) {
            RunReport.write(file, RunReport.Stretch.ALL, Sample.QUIET);
          }
        });
  }

  @Test
  void aDamagedGoalIsJudgedOrRefused() throws Exception {
    State state = TransitionFile.read(Sample.FOLDER.resolve("blocks.transitions")).get(0).before();
    String goal = "on(red1, blue1), (forall X: clear(X) implies height(X) >= 2) or not inhandNil()";
    Fuzz.run(
        "goal",
        TRIALS,
        InputException.class::isInstance,
        mutator -> Goal.parse(state, mutator.mutate(goal)).isAchieved(state));
  }

  private static LogParts withDamagedHeader(LogParts log, Mutator mutator) {
    log.header()
        .compute(
            mutator.pick(List.copyOf(log.header().keySet())), (key, text) -> mutator.mutate(text));
    return log;
  }

  private static LogParts withDamagedMessage(LogParts log, Mutator mutator) {
    int index = mutator.pick(IntStream.range(0, log.messages().size()).boxed().toList());
    LogParts.Message old = log.messages().get(index);
    log.messages()
        .set(index, new LogParts.Message(old.topic(), old.nanos(), mutator.mutate(old.data())));
    return log;
  }

  private static void keep(Path file) throws IOException {
    if (Fuzz.isAlone()) {
      Files.write(Path.of("fuzzed-" + file.getFileName()), Files.readAllBytes(file));
    }
  }
}

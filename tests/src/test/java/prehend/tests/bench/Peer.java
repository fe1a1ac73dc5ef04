package prehend.tests.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import prehend.core.io.OutputFiles;
import prehend.tests.Outside;

/** Another program, which reads numbers, times itself and answers as {@code peer.h} describes. */
final class Peer {
  /** What one setting of the peer took, and what it found. */
  record Run(String setting, double seconds, double[] answer) {
    /** The largest difference from another answer; NaN if either has one. */
    double gap(double[] other) {
      return answer.length != other.length
          ? Double.POSITIVE_INFINITY
          : IntStream.range(0, other.length)
              .mapToDouble(i -> Math.abs(answer[i] - other[i]))
              .reduce(0, Math::max);
    }
  }

  private final List<String> command;

  private Peer(List<String> command) {
    this.command = command;
  }

  /** Builds {@code src/test/cpp/NAME.cpp} for this processor. */
  static Peer compiled(String name, String... flags) {
    String program = scratch(name).toString();
    List<String> compile = new ArrayList<>(List.of("g++", "-O3", "-march=native"));
    compile.addAll(List.of("-DNDEBUG", "-o", program, source("cpp/" + name + ".cpp")));
    // Eigen must align its matrices as Debian's libraries do.
    compile.addAll(List.of("-I/usr/include/eigen3", "-DEIGEN_MAX_ALIGN_BYTES=16"));
    compile.addAll(List.of(flags));
    output(compile, "");
    return new Peer(List.of(program));
  }

  /** {@code src/test/python/NAME.py}, under Debian's interpreter. */
  static Peer python(String name) {
    return new Peer(List.of("/usr/bin/python3", source("python/" + name + ".py")));
  }

  static String source(String path) {
    return Outside.checkout().resolve("tests/src/test").resolve(path).toString();
  }

  static Path scratch(String name) {
    return Outside.checkout().resolve("tests/target/peers").resolve(name);
  }

  /** Runs every setting, and returns the fastest whose answer is right. */
  Run fastest(Numbers input, Predicate<Run> agrees, String... arguments) {
    return fastest(runs(input, arguments), agrees);
  }

  List<Run> runs(Numbers input, String... arguments) {
    List<String> whole = new ArrayList<>(command);
    whole.addAll(List.of(arguments));
    return output(whole, input.toString()).lines().map(Peer::parse).toList();
  }

  static Run fastest(List<Run> runs, Predicate<Run> agrees) {
    List<Run> right = new ArrayList<>();
    for (Run run : runs) {
      boolean isRight = agrees.test(run);
      System.err.println(
          "  "
              + run.setting()
              + ": "
              + Markdown.time(run.seconds())
              + (isRight ? "" : ", differs"));
      if (isRight) {
        right.add(run);
      }
    }
    return right.stream()
        .min(Comparator.comparingDouble(Run::seconds))
        .orElseThrow(() -> new Row.Disagreement("no setting of the peer agrees with Prehend"));
  }

  private static Run parse(String line) {
    String[] cells = line.split("\t", -1);
    // C prints what is not finite in other words than Java reads.
    double[] answer =
        Arrays.stream(cells, 2, cells.length)
            .mapToDouble(cell -> cell.contains("n") ? Double.NaN : Double.parseDouble(cell))
            .toArray();
    return new Run(cells[0], Double.parseDouble(cells[1]), answer);
  }

  private static String output(List<String> command, String input) {
    Path file = scratch("input.txt");
    OutputFiles.write(file, input);
    try {
      Process process =
          new ProcessBuilder(command)
              .directory(scratch("").toFile())
              .redirectInput(file.toFile())
              .redirectError(Redirect.INHERIT)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(String.join(" ", command) + " failed");
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

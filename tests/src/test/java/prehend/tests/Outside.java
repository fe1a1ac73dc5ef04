package prehend.tests;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Public data and outside programs. Without them a test skips, or fails under {@code .ci/run}. */
public final class Outside {
  /** Debian's interpreter, which sees Debian's Python packages. */
  private static final String PYTHON = "/usr/bin/python3";

  private Outside() {}

  /** The root of the checkout. */
  public static Path checkout() {
    return Path.of(System.getProperty("prehend.checkout", "..")).toAbsolutePath().normalize();
  }

  /** A file or folder of the public data, in {@code PREHEND_DATA} or beside the checkout. */
  public static Path data(String path) {
    String folder = System.getenv().getOrDefault("PREHEND_DATA", "../shared/data");
    Path file = checkout().resolve(folder).resolve(path).normalize();
    require(Files.exists(file), "public data " + file);
    return file;
  }

  /** Runs a Python script that needs a module, and returns what it prints for this input. */
  public static String python(String module, String script, String input) {
    require(Files.isExecutable(Path.of(PYTHON)), PYTHON);
    require(run("import " + module, "").status() == 0, "Python module " + module);
    Finished finished = run(script, input);
    return finished.status() == 0 ? finished.output() : fail("the Python script failed");
  }

  /** Runs a script of {@code src/test/js} that needs an npm package, and returns what it prints. */
  public static String node(String module, String script, Path argument) {
    Path tests = checkout().resolve("tests");
    require(Files.exists(tests.resolve("node_modules").resolve(module)), "npm package " + module);
    Finished finished =
        run(List.of("node", "" + tests.resolve("src/test/js").resolve(script), "" + argument), "");
    return finished.status() == 0 ? finished.output() : fail("the script " + script + " failed");
  }

  /** Skips or fails the test unless something that it needs is present. */
  public static void require(boolean present, String what) {
    if (!present && Boolean.parseBoolean(System.getenv("PREHEND_REQUIRE_ALL"))) {
      fail("missing: " + what);
    } else if (!present) {
      abort("missing: " + what);
    }
  }

  private static Finished run(String script, String input) {
    return run(List.of(PYTHON, "-c", script), input);
  }

  private static Finished run(List<String> command, String input) {
    try {
      Path stdin = Files.writeString(Files.createTempFile("prehend", ".txt"), input);
      try {
        Process process = new ProcessBuilder(command).redirectInput(stdin.toFile()).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.getErrorStream().transferTo(System.err);
        return new Finished(process.onExit().join().exitValue(), output);
      } finally {
        Files.delete(stdin);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Finished(int status, String output) {}
}

package prehend.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.io.InputFiles;
import prehend.experiments.cli.Main;

/** German writes a comma for the point, Turkish has a dotless i, and JDKs differ in arithmetic. */
public class SameEverywhereTest {
  private static final String RUN =
      "run PEG-MONITOR --set MONITOR=TRUE --set SIM.FRICTION=0.9 --json --out";

  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

  @TempDir static Path folder;
  private static String here;

  /** Prints what some commands answer, after a replay of the log of the first JVM. */
  public static void main(String[] args) {
    System.out.print(answers(Path.of(args[0]), Path.of(args[1])));
  }

  @BeforeAll
  static void runHere() {
    here = answers(folder.resolve("here"), folder.resolve("here"));
    assertThat(here).contains("peakForce", "\"identical\":true", "sim.mass");
  }

  @Test
  void inGerman() throws Exception {
    assertThat(answersOn(Path.of(System.getProperty("java.home")), "de")).isEqualTo(here);
  }

  @Test
  void inTurkishOnAnotherJdk() throws Exception {
    Optional<Path> other = otherJdk();
    assertThat(answersOn(other.orElse(Path.of(System.getProperty("java.home"))), "tr"))
        .isEqualTo(here);
    assumeTrue(other.isPresent(), "missing: a second JDK");
  }

  private static String answers(Path own, Path first) {
    Path csv = own.resolve("run.csv");
    String all =
        answer(RUN, own)
            + answer("replay --json", first)
            + answer("export --out", csv, own.resolve("run.mcap"))
            + InputFiles.readText(csv, 64).hashCode()
            + answer("worlds");
    return all.replace(own.toString(), "")
        .replaceAll("\"(wallSeconds|\\w+Millis|java|commit)\":[^,}]*", "");
  }

  private static String answer(String words, Path... files) {
    StringWriter out = new StringWriter();
    String[] args =
        Stream.concat(Stream.of(words.split(" ")), Stream.of(files).map(Path::toString))
            .toArray(String[]::new);
    Main.execute(new PrintWriter(out), new PrintWriter(out), args);
    return out.toString();
  }

  private static String answersOn(Path jdk, String language) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of("" + jdk.resolve("bin/java"), "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-Duser.language=" + language, "-Dfile.encoding=UTF-8"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.add(SameEverywhereTest.class.getName());
    command.addAll(List.of("" + folder.resolve(language), "" + folder.resolve("here")));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    return InputFiles.decode(process.getInputStream().readAllBytes());
  }

  private static Optional<Path> otherJdk() throws IOException {
    String named = System.getenv("PREHEND_OTHER_JDK");
    Path usual = Path.of("/usr/lib/jvm");
    if (named != null || !Files.isDirectory(usual)) {
      return Optional.ofNullable(named).map(Path::of);
    }
    try (Stream<Path> all = Files.list(usual)) {
      return all.filter(jdk -> version(jdk) >= 17 && version(jdk) != Runtime.version().feature())
          .max(Comparator.comparingInt(SameEverywhereTest::version));
    }
  }

  private static int version(Path jdk) {
    Path release = jdk.resolve("release");
    Matcher version = VERSION.matcher(Files.exists(release) ? InputFiles.readText(release, 1) : "");
    return version.find() ? Integer.parseInt(version.group(1)) : 0;
  }
}

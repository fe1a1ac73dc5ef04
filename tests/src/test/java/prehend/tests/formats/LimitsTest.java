package prehend.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import prehend.core.io.InputException;

class LimitsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("prehend.tests.formats.Sample#all")
  void aFilePastItsSizeIsRefused(Sample sample) throws IOException {
    Path file = Sample.copy(sample.name(), folder);
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(sparse.length() + 1 + ((long) sample.mebibytes() << 20));
    }
    assertRefused(sample, file, "limit of " + sample.mebibytes() + " MiB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"arm.urdf", "arm.srdf", "part.dae"})
  void xmlCannotReadFilesOrFillMemory(String name) throws IOException {
    Path file = Sample.copy(name, folder);
    Path other = Files.writeString(folder.resolve("other.txt"), "private words");
    String entity = "<!DOCTYPE robot [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
    assertRefused(file, entity + "<robot name='&e;'/>", "DOCTYPE");
    assertRefused(file, "<robot>".repeat(100_000), "deeper than the limit of 100");
  }

  @ParameterizedTest
  @MethodSource
  void yaml(Sample sample) throws IOException {
    Path file = Sample.copy(sample.name(), folder);
    assertRefused(file, "a: !!java.lang.StringBuilder [text]", "tag");
    assertRefused(file, "a: !include other.yaml", "tag");
    assertRefused(file, "[".repeat(100_000), "more than 64 deep");
    assertRefused(file, aliases(40, "[*a%1$s, *a%1$s]"), "more than 2000000 values");
    assertRefused(file, aliases(100, "[*a%s]"), "more than 64 deep");
    assertRefused(file, "a: " + "x".repeat(1 << 20), "limit of 1");
  }

  static Stream<Sample> yaml() {
    return Sample.all().stream().filter(sample -> sample.name().endsWith(".yaml"));
  }

  @ParameterizedTest
  @MethodSource
  void deepOrDense(Case past) throws IOException {
    assertRefused(
        Sample.copy(past.name, folder), past.start + past.part.repeat(past.times), past.message);
  }

  static Stream<Case> deepOrDense() {
    String rules = "prehend-rules 1\npredicate p(X)\n";
    String sensors = "model: ur5e\ndevices:\n- driver: ros\n  host: 127.0.0.1\n  sensors:\n";
    String sound =
        "  - {name: a, topic: /a, kind: Microphones,"
            + " fields: {positions: [{x: 0, y: 0, z: 0}], samples: 16000000, rate: 1}}\n";
    return Stream.of(
        new Case("solutions.json", "{\"a\":", "[", 100_000, "more than 64 deep"),
        new Case("experiment/experiment.json", "", "[", 100_000, "damaged"),
        new Case("lamps.pddl", "", "(", 100_000, "deeper than 100"),
        new Case("lamps.pddl", "", "()", 2_000_001, "limit of 4000000"),
        new Case("blocks.rules", rules + "derived q(X) = ", "not ", 100_000, "deeper than 50"),
        new Case("blocks.rules", rules, "a\n", 1_000_000, "limit of 1000000"),
        new Case("robot-ur.yaml", sensors, sound, 30, "limit of 16777216"),
        new Case("recording.csv", "t", ",x", 2000, "2000 columns"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"arm.urdf", "arm.srdf"})
  void xacroIsToldHowToExpand(String name) throws IOException {
    Path file = Sample.copy(name, folder);
    String command = "xacro \"" + file + "\" -o expanded" + name.substring(name.indexOf('.'));
    assertRefused(file, "<robot><xacro:include filename='hand.xacro'/></robot>", command);
  }

  record Case(String name, String start, String part, int times, String message) {
    @Override
    public String toString() {
      return name + ": " + message;
    }
  }

  private static String aliases(int count, String repeat) {
    return IntStream.range(0, count)
        .mapToObj(i -> "a" + (i + 1) + ": &a" + (i + 1) + " " + repeat.formatted(i))
        .collect(Collectors.joining("\n", "a0: &a0 x\n", "\n"));
  }

  private void assertRefused(Path file, String text, String message) throws IOException {
    var samples = Sample.all().stream().filter(sample -> file.endsWith(sample.name())).toList();
    assertThat(samples).hasSize(1);
    assertRefused(samples.get(0), Files.writeString(file, text), message);
  }

  private static void assertRefused(Sample sample, Path file, String message) {
    assertThatThrownBy(() -> sample.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(file.toString())
        .hasMessageContaining(message)
        .hasMessageNotContaining("private words");
  }
}

package prehend.experiments.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TeachCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void writesOverRecordingsOnlyWhenForced(@TempDir Path folder) throws IOException {
    Path own = Files.writeString(folder.resolve("demo-01.csv"), "an afternoon's work");

    assertThat(teach(folder, "sorting", "--demos", "1")).isEqualTo(2);
    assertThat(err.toString()).contains("demo-01.csv", "--force");
    assertThat(own).hasContent("an afternoon's work");

    assertThat(teach(folder, "sorting", "--demos", "1", "--robot", "sim:ur5e", "--force", "--json"))
        .isZero();
    assertThat(out.toString()).containsPattern("\"demos\" ?: ?1");
    assertThat(own).content().startsWith("t,x,y,z,qw");
  }

  @Test
  void refusesWhatCannotBeTaught(@TempDir Path folder) {
    assertThat(teach(folder, "slider")).isEqualTo(2);
    assertThat(teach(folder, "sorting", "--demos", "0")).isEqualTo(2);
    assertThat(teach(folder, "sorting", "--set", "sim.friction=0")).isEqualTo(2);

    assertThat(err.toString()).contains("has no teacher", "cannot be 0", "the teacher failed");
    assertThat(folder).isEmptyDirectory();
  }

  private int teach(Path folder, String... arguments) {
    String[] all =
        Stream.concat(Stream.of("teach", "--out", folder.toString()), Stream.of(arguments))
            .toArray(String[]::new);
    return Main.execute(new PrintWriter(out, true), new PrintWriter(err, true), all);
  }
}

package prehend.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prehend.core.io.InputFiles;
import prehend.core.io.OutputFiles;

/** The launcher's decisions, with scripts in place of Maven and the JDK. */
class LauncherTest {
  private static final List<String> SHELL_TOOLS =
      List.of(
          "readlink dirname find cksum sort sed flock perl rm mkdir cp mv ls tail sleep"
              .split(" "));

  @TempDir Path folder;
  private Path checkout;
  private Path tools;

  @BeforeEach
  void makeACheckout() throws IOException {
    checkout = Files.createDirectories(folder.resolve("my checkout"));
    tools = Files.createDirectories(folder.resolve("bin"));
    for (String tool : SHELL_TOOLS) {
      for (Path found : List.of(Path.of("/usr/bin", tool), Path.of("/bin", tool))) {
        if (Files.exists(found) && !Files.exists(tools.resolve(tool))) {
          tool(tool, "exec " + found + " \"$@\"");
        }
      }
    }
    Files.createDirectories(checkout.resolve("config/launcher"));
    for (String file : List.of("prehend", "pom.xml", "config/launcher/build.sh")) {
      Files.copy(Outside.checkout().resolve(file), checkout.resolve(file));
    }
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/prehend"));
    OutputFiles.write(source(), "class A {}");
    tool("java", "printf '%s\\n' \"$@\"");
    tool("javac", "echo javac 17.0.1");
    tool(
        "mvn",
        "echo chatter; echo >> ../builds; sleep 0.2; mkdir -p experiments/target/quick/lib;"
            + " : > experiments/target/quick/a.jar");
  }

  @Test
  void twoFirstUsesBuildOnceAndPassTheirArgumentsOn() throws Exception {
    Process first = start("run", "two words", "*");
    Process second = start("worlds");
    assertThat(output(first))
        .endsWith("Main\nrun\ntwo words\n*\n")
        .contains("-Xmx1g")
        .doesNotContain("chatter");
    assertThat(output(second)).endsWith("Main\nworlds\n");
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void onlyAChangeToTheProductBuildsAgain() throws Exception {
    output(start());
    OutputFiles.write(checkout.resolve("core/src/test/java/ATest.java"), "class ATest {}");
    OutputFiles.write(checkout.resolve("README.md"), "text");
    output(start());
    assertThat(builds()).isEqualTo(1);
    Files.setLastModifiedTime(Files.writeString(source(), "class B {}"), FileTime.fromMillis(0));
    output(start());
    assertThat(builds()).isEqualTo(2);
    Files.delete(source());
    output(start());
    assertThat(builds()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "mvn, , Maven was not found",
    "java, , Java was not found",
    "javac, , no compiler",
    "java, echo 'openjdk full version \"11.0.2+9\"', too old",
    "java, echo 'java full version \"1.8.0_402\"', too old",
    "mvn, exit 1, build failed"
  })
  void aMissingOrFailingToolIsNamed(String tool, String script, String message) throws Exception {
    Files.delete(tools.resolve(tool));
    if (script != null) {
      tool(tool, script);
    }
    Process process = start("worlds", "--json");
    assertThat(new ObjectMapper().readTree(output(process)).get("error").asText())
        .contains(message);
    assertThat(process.exitValue()).isEqualTo(2);
  }

  private Path source() {
    return checkout.resolve("core/src/main/java/A.java");
  }

  private long builds() throws IOException {
    return Files.size(folder.resolve("builds"));
  }

  private void tool(String name, String script) throws IOException {
    Path file = Files.writeString(tools.resolve(name), "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Process start(String... args) throws IOException {
    List<String> command = new ArrayList<>(List.of("/bin/sh", "../link"));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).directory(tools.toFile());
    builder.environment().clear();
    builder.environment().put("PATH", tools.toString());
    return builder.start();
  }

  private static String output(Process process) throws Exception {
    String output = InputFiles.decode(process.getInputStream().readAllBytes());
    process.waitFor();
    return output;
  }
}

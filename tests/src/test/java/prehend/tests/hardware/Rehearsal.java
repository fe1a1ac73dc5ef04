package prehend.tests.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import prehend.experiments.cli.Main;

/** An emulator and its clients, each in a process of its own, as a user would start them. */
final class Rehearsal implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 240;

  private final Path folder;
  private final List<Started> processes = new ArrayList<>();
  private final Started emulator;

  /** Starts {@code emulate --once} with these arguments, and waits for its robot file. */
  Rehearsal(Path folder, String arguments) throws IOException, InterruptedException {
    this.folder = folder;
    emulator = start("emulate " + arguments + " --once --write-config robot.yaml");
    while (!Files.exists(robotFile()) && emulator.process.isAlive()) {
      Thread.sleep(50);
    }
    // A test must not depend on a quiet machine.
    Files.writeString(robotFile(), "watchdog: 2\n", StandardOpenOption.APPEND);
  }

  Path robotFile() {
    return folder.resolve("robot.yaml");
  }

  /** Starts a command in the folder, with {@code --json}; spaces part its arguments. */
  Started start(String arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-Xmx1g", "-XX:+UseZGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of((arguments + " --json").split(" ")));
    Path out = folder.resolve(processes.size() + ".json");
    Path err = folder.resolve(processes.size() + ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    processes.add(
        new Started(
            builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err));
    return processes.get(processes.size() - 1);
  }

  /** The emulator's answer, once its clients have left. */
  JsonNode verdict() throws IOException, InterruptedException {
    return emulator.answer();
  }

  @Override
  public void close() {
    processes.forEach(started -> started.process.destroyForcibly().onExit().join());
  }

  record Started(Process process, Path out, Path err) {
    JsonNode answer() throws IOException, InterruptedException {
      assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as("ended").isTrue();
      return new ObjectMapper().readTree(out.toFile());
    }

    JsonNode answer(int status) throws IOException, InterruptedException {
      JsonNode answer = answer();
      assertThat(process.exitValue()).as(answer + Files.readString(err)).isEqualTo(status);
      return answer;
    }

    /** Waits until the command has told a person something. */
    void awaitSaying(String text) throws IOException, InterruptedException {
      while (!Files.readString(err).contains(text)) {
        assertThat(process.isAlive()).as(Files.readString(err)).isTrue();
        Thread.sleep(20);
      }
    }
  }
}

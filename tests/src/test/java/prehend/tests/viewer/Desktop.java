package prehend.tests.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import prehend.experiments.cli.Main;
import prehend.tests.Outside;

/** A virtual display of a test's own, with a mouse, a keyboard, and Prehend as a process on it. */
final class Desktop implements AutoCloseable {
  /** Of the display, and of the windows that fill it. */
  static final String SIZE = "320x200";

  private final Process server;
  private final String display;
  private final List<Process> started = new ArrayList<>();

  Desktop() throws IOException {
    for (String program : List.of("Xvfb", "xdotool")) {
      Outside.require(Files.isExecutable(Path.of("/usr/bin", program)), program);
    }
    server =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-nolisten",
                "tcp",
                "-noreset",
                "-screen",
                "0",
                SIZE + "x24")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    display = ":" + server.inputReader().readLine();
  }

  /** Starts a command, in words, with {@code --json}. The folder is its working directory. */
  Running start(Path folder, String command) throws IOException {
    Running running = start(display, folder, command + " --size " + SIZE);
    started.add(running.process);
    return running;
  }

  /** The same on any display, or with an empty name on none. */
  static Running start(String display, Path folder, String command) throws IOException {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
    words.addAll(List.of((command + " --json").split(" ")));
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().remove("WAYLAND_DISPLAY");
    builder.environment().put("DISPLAY", display);
    return new Running(builder.start());
  }

  void awaitWindow() throws IOException {
    act("search --sync --onlyvisible --name Prehend windowfocus");
  }

  /** Runs commands of xdotool. */
  void act(String commands) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(("xdotool " + commands).split(" "));
    builder.environment().put("DISPLAY", display);
    Process xdotool = builder.start();
    started.add(xdotool);
    assertThat(xdotool.onExit().join().exitValue()).as(commands).isZero();
  }

  @Override
  public void close() {
    started.forEach(Process::destroyForcibly);
    server.destroy();
  }

  /** A command under way. */
  record Running(Process process) {
    /** Waits until it says something. */
    void awaitLine(String part) {
      assertThat(process.errorReader().lines().anyMatch(line -> line.contains(part)))
          .as(part)
          .isTrue();
    }

    JsonNode answer() throws IOException {
      JsonNode answer = new ObjectMapper().readTree(process.getInputStream().readAllBytes());
      process.onExit().join();
      return answer;
    }
  }
}

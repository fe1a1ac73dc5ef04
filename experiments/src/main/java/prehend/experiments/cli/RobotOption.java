package prehend.experiments.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import prehend.core.io.InputException;
import prehend.experiments.internal.trial.Task;
import prehend.experiments.internal.trial.Trial;
import prehend.experiments.internal.trial.TrialResult;
import prehend.hardware.RealRobot;
import prehend.hardware.RobotFile;
import prehend.hardware.safety.SafeRobot;

/** {@code --robot} and {@code --yes}, and the steps from a robot file to a robot that may move. */
final class RobotOption {
  @Option(
      names = "--robot",
      paramLabel = "ROBOT",
      description = "sim (default), sim:NAME, sim:ARM.urdf or a robot file.")
  @Nullable String given;

  @Option(names = "--yes", description = "Move a real robot without asking first.")
  boolean yes;

  private final BufferedReader keyboard =
      new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));

  String name() {
    return Objects.requireNonNullElse(given, Task.SIMULATED);
  }

  boolean isSimulated() {
    return Task.isSimulated(name());
  }

  /** The file of a robot that is not simulated. */
  RobotFile read(Console console) {
    Path file = Path.of(name());
    if (!Files.exists(file)) {
      throw new InputException(
          file,
          "there is no such robot file",
          "Give sim, sim:NAME, sim:ARM.urdf or the path of a robot file");
    }
    return RobotFile.read(file, console::warn);
  }

  /** Runs a trial behind the safety layer, once the robot is known to fit its program. */
  TrialResult run(Trial trial, RobotFile file, Console console) {
    trial.requireFit(file.robot());
    return withRobot(
        file,
        console,
        connected ->
            trial
                .runOn(new SafeRobot(connected, file.limits()))
                .with("cycles", (double) connected.cycles())
                .with("missedCycles", (double) connected.missedCycles()));
  }

  /** Gets the user's consent, connects, and does some work, which Ctrl-C ends with a fault. */
  <T> T withRobot(RobotFile file, Console console, Function<RealRobot, T> work) {
    confirm(file, console);
    // Garbage from starting up would otherwise be collected in the middle of a motion.
    System.gc();
    try (RealRobot robot = RealRobot.connect(file);
        Interrupts unused = new Interrupts(() -> robot.abort("stopped by the user"))) {
      return work.apply(robot);
    }
  }

  /** The next line that the user types; null at the end of the input. */
  @Nullable String readLine() {
    try {
      return keyboard.readLine();
    } catch (IOException closed) {
      return null;
    }
  }

  private void confirm(RobotFile file, Console console) {
    if (yes) {
      return;
    }
    if (console.isTerminal()) {
      console.warn(
          "robot "
              + file.robot().name()
              + " is about to move. Keep its emergency stop at hand, and type yes to go on.");
      String reply = readLine();
      if (reply != null && reply.strip().equalsIgnoreCase("yes")) {
        return;
      }
    }
    throw new InputException(
        "a real robot moves only with your consent", "Add --yes, or confirm on a terminal");
  }
}

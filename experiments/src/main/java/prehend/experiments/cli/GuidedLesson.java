package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import prehend.core.recording.Recorder;
import prehend.core.recording.RecordingFiles;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.RobotFault;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Journal;
import prehend.core.skill.Monitor;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;
import prehend.worlds.HandGuiding;
import prehend.worlds.Lesson;

/**
 * Records a person who leads a real arm and types what should happen. Each take is saved at once.
 */
final class GuidedLesson {
  private static final String KEYS =
      "Enter starts and ends a demonstration. Before Enter, g works the gripper, x discards this demonstration and q quits.";

  private final HandGuiding.Guidance guidance;
  private final Console console;
  private final BlockingQueue<String> typed = new LinkedBlockingQueue<>();
  private boolean closed;

  GuidedLesson(HandGuiding world, RobotDescription robot, Console console) {
    guidance = world.guidance(robot, () -> closed);
    this.console = console;
  }

  /** The keyboard gives a line at a time, and null at its end. */
  List<Path> record(Robot robot, Lesson lesson, Supplier<@Nullable String> keyboard) {
    ControlLoop loop = new ControlLoop(robot, new Journal(), Double.POSITIVE_INFINITY);
    Outcome prepared = loop.run(guidance.prepare(), List.of());
    if (!prepared.isDone()) {
      throw new RobotFault(prepared.reason());
    }
    listen(keyboard);
    console.say("The arm is yours. " + KEYS);
    List<Path> files = new ArrayList<>();
    while (files.size() < lesson.demos()) {
      Path file = lesson.file(files.size());
      console.say("Lead the arm to the start of demonstration " + (files.size() + 1) + ".");
      Recorder recorder = new Recorder(file.toString(), guidance.signals(), 0);
      String key = untilKey(loop, List.of());
      if (key.isEmpty()) {
        console.say("Recording.");
        key = untilKey(loop, List.of(recorder));
        if (key.isEmpty()) {
          RecordingFiles.write(file, recorder.recording());
          files.add(file);
        }
      }
      if (key.equals("q")) {
        break;
      }
    }
    return files;
  }

  private void listen(Supplier<@Nullable String> keyboard) {
    Thread reader =
        new Thread(
            () -> {
              for (String line = keyboard.get(); line != null; line = keyboard.get()) {
                typed.add(line.strip().toLowerCase(Locale.ROOT));
              }
              typed.add("q");
            });
    reader.setDaemon(true);
    reader.start();
  }

  private String untilKey(ControlLoop loop, List<Monitor> monitors) {
    return loop.run(new UntilKey(), monitors).reason();
  }

  /** Yields until a line ends it, which is then its reason. */
  private final class UntilKey implements Skill {
    @Override
    public String name() {
      return guidance.yielding().name();
    }

    @Override
    public void start(Observation observation) {
      guidance.yielding().start(observation);
    }

    @Override
    public Outcome step(Observation observation, Command command) {
      String key = typed.poll();
      if (key != null && List.of("", "x", "q").contains(key)) {
        return Outcome.done(key);
      }
      closed ^= "g".equals(key);
      return guidance.yielding().step(observation, command);
    }
  }
}

package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import prehend.core.recording.Recorder;
import prehend.core.recording.RecordingFiles;
import prehend.core.recording.Signals;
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
import prehend.sim.Simulation;
import prehend.sim.internal.view.Guide;
import prehend.sim.internal.view.Show;
import prehend.worlds.HandGuiding;
import prehend.worlds.Lesson;
import prehend.worlds.Stage;
import prehend.worlds.Verdict;
import prehend.worlds.internal.MouseLead;

/**
 * Records a person who leads an arm, by hand or by mouse, and types what should happen. Each take
 * is saved at once.
 */
final class GuidedLesson {
  private static final String KEYS =
      "Enter starts and ends a demonstration. Before Enter, g works the gripper, x discards this demonstration and q quits.";

  private final HandGuiding world;
  private final Lesson lesson;
  private final Console console;
  private final Audience audience;

  private final BlockingQueue<String> typed = new LinkedBlockingQueue<>();
  private Journal journal = new Journal();
  private boolean closed;
  private boolean listening;

  /** An arm that is ready to be led, and what can be said of a demonstration that has ended. */
  private record Arm(ControlLoop loop, Skill yielding, Signals signals, Supplier<String> remark) {}

  GuidedLesson(HandGuiding world, Lesson lesson, Console console, Audience audience) {
    this.world = world;
    this.lesson = lesson;
    this.console = console;
    this.audience = audience;
  }

  /** Refuses a robot that lacks what a demonstration needs. */
  void requireFit(RobotDescription robot) {
    guidance(robot);
  }

  private HandGuiding.Guidance guidance(RobotDescription robot) {
    return world.guidance(robot, () -> closed);
  }

  /** On a real arm. The keyboard gives a line at a time, and null at its end. */
  List<Path> record(Robot robot, Supplier<@Nullable String> keyboard) {
    HandGuiding.Guidance guidance = guidance(robot.description());
    Robot shown = audience.show().map(show -> show.mirror(robot, journal)).orElse(robot);
    Arm arm = new Arm(prepared(shown, guidance), guidance.yielding(), guidance.signals(), () -> "");
    listen(keyboard);
    say("The arm is yours. " + KEYS);
    return takes(demo -> arm);
  }

  /** In the viewer's window, with a fresh scene for each take. */
  List<Path> recordInWindow(Show show) {
    console.say("Drag the arm in the window, and press the keys there.");
    return takes(
        demo -> {
          Stage stage = world.stage(lesson, demo);
          Simulation simulation = (Simulation) stage.robot();
          journal = new Journal();
          Guide person = show.guide(simulation, journal);
          listen(person::nextKey);
          closed = false;
          HandGuiding.Guidance guidance = guidance(simulation.description());
          Skill led = new MouseLead(simulation, guidance.yielding(), person);
          return new Arm(
              prepared(simulation, guidance),
              led,
              guidance.signals(),
              () -> remark(stage.referee().judge()));
        });
  }

  private List<Path> takes(IntFunction<Arm> arms) {
    List<Path> files = new ArrayList<>();
    String key = "";
    while (files.size() < lesson.demos() && !key.equals("q")) {
      Path file = lesson.file(files.size());
      Arm arm = arms.apply(files.size());
      say(
          "Lead the arm to the start of demonstration "
              + (files.size() + 1)
              + ", and press Enter.");
      Recorder recorder = new Recorder(file.toString(), arm.signals, 0);
      key = untilKey("getting ready", arm, List.of());
      if (key.isEmpty()) {
        say("Recording. Enter ends it.");
        key = untilKey("recording " + file.getFileName(), arm, List.of(recorder));
        if (key.isEmpty()) {
          RecordingFiles.write(file, recorder.recording());
          files.add(file);
          say("Kept " + file.getFileName() + "." + arm.remark.get());
        }
      }
    }
    return files;
  }

  private static String remark(Verdict verdict) {
    return (verdict.success() ? " Success: " : " The task was not done: ") + verdict.reason() + ".";
  }

  private ControlLoop prepared(Robot robot, HandGuiding.Guidance guidance) {
    ControlLoop loop = new ControlLoop(robot, journal, Double.POSITIVE_INFINITY);
    Outcome prepared = loop.run(guidance.prepare(), List.of());
    if (!prepared.isDone()) {
      throw new RobotFault(prepared.reason());
    }
    return loop;
  }

  private void say(String line) {
    console.say(line);
    journal.tell("teach", line);
  }

  /** The first keyboard serves the whole lesson. */
  private void listen(Supplier<@Nullable String> keyboard) {
    if (listening) {
      return;
    }
    listening = true;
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

  private String untilKey(String name, Arm arm, List<Monitor> monitors) {
    return arm.loop.run(new UntilKey(name, arm.yielding), monitors).reason();
  }

  /** Yields until a line ends it, which is then its reason. */
  private final class UntilKey implements Skill {
    /** However quickly Enter follows Enter, a recording has this many samples. */
    private static final int FEWEST_CYCLES = 2;

    private final String name;
    private final Skill yielding;
    private long cycles;

    UntilKey(String name, Skill yielding) {
      this.name = name;
      this.yielding = yielding;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public void start(Observation observation) {
      yielding.start(observation);
    }

    @Override
    public Outcome step(Observation observation, Command command) {
      String key = cycles++ < FEWEST_CYCLES ? null : typed.poll();
      if (key != null && List.of("", "x", "q").contains(key)) {
        return Outcome.done(key);
      }
      closed ^= "g".equals(key);
      return yielding.step(observation, command);
    }
  }
}

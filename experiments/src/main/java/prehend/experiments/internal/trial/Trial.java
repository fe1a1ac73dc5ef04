package prehend.experiments.internal.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import prehend.core.Seeds;
import prehend.core.io.InputException;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.RobotFault;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Event;
import prehend.core.skill.Executive;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.hardware.safety.SafeRobot;
import prehend.hardware.safety.SafetyLimits;
import prehend.worlds.Referee;
import prehend.worlds.Stage;
import prehend.worlds.Verdict;

/**
 * One run of a task. Bad input is refused before anything moves; once the program has started,
 * whatever goes wrong ends the trial as a failure with its reason. Use a trial once.
 */
public final class Trial {
  private final Task task;
  private final long seed;
  private final Journal journal = new Journal();
  private final List<UnaryOperator<Robot>> wrappers = new ArrayList<>();
  private BooleanSupplier excuse = () -> false;
  private long startNanos = System.nanoTime();
  private volatile @Nullable String abandoned;
  private @Nullable Robot unwrapped;

  public Trial(Task task, long seed) {
    this.task = task;
    this.seed = seed;
  }

  /** Add listeners to it to follow the trial. */
  public Journal journal() {
    return journal;
  }

  /** The robot without its wrappers, once the trial has begun; a viewer finds the truth here. */
  public Robot robot() {
    return Objects.requireNonNull(unwrapped, "the trial has not begun");
  }

  /** Puts something between the program and the robot, such as a log; the first is innermost. */
  public void wrapRobot(UnaryOperator<Robot> wrapper) {
    wrappers.add(wrapper);
  }

  /** Runs in the world's own scene, on {@code sim} or {@code sim:NAME}. */
  public TrialResult simulate(String robot) {
    startNanos = System.nanoTime();
    try {
      Stage stage = Task.stage(task.world(), robot, task.settings(), seed);
      unwrapped = stage.robot();
      return run(new SafeRobot(stage.robot(), SafetyLimits.OPEN), stage.referee());
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      return result(false, broken(e), Map.of());
    }
  }

  /**
   * Builds the scene and the program without running them, so that bad input shows early. Returns
   * false after any other error, which the trial itself will report.
   */
  public boolean rehearse(String robot) {
    try (Robot built = Task.stage(task.world(), robot, task.settings(), seed).robot()) {
      program(built);
      return true;
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      return false;
    }
  }

  /** While this holds, as when a viewer is paused, a clock that stands still is no hang. */
  public void excuseWhile(BooleanSupplier waiting) {
    excuse = waiting;
  }

  boolean isExcused() {
    return excuse.getAsBoolean();
  }

  /** Gives the trial up, from any thread. */
  public void abandon(String reason) {
    abandoned = reason;
  }

  /** The result of a simulated trial that was given up. */
  public TrialResult failure() {
    String reason = Objects.requireNonNull(abandoned);
    return result(false, new Ending(Outcome.failed(reason), true), Map.of());
  }

  /** Runs on a robot that no referee watches, and closes it. */
  public TrialResult runOn(Robot robot) {
    startNanos = System.nanoTime();
    unwrapped = robot;
    return run(robot, null);
  }

  /** Refuses a robot that lacks what the program needs; it need not be connected. */
  public void requireFit(RobotDescription robot) {
    task.programs().create(robot, new Journal(), seed);
  }

  private TrialResult run(Robot inner, @Nullable Referee referee) {
    Robot robot = inner;
    try {
      // First, so that a robot which is refused leaves no log and opens no window.
      Executive program = program(inner);
      for (UnaryOperator<Robot> wrapper : wrappers) {
        robot = wrapper.apply(robot);
      }
      Ending ending = execute(program, robot);
      if (abandoned != null) {
        return failure();
      }
      return referee == null ? result(null, ending, Map.of()) : judge(ending, referee);
    } finally {
      robot.close();
    }
  }

  private Executive program(Robot robot) {
    return task.programs().create(robot.description(), journal, Seeds.derive(seed, "program"));
  }

  private Ending execute(Executive program, Robot robot) {
    double limit = task.world().timeLimit(task.settings());
    try {
      Outcome outcome = new ControlLoop(robot, journal, limit).run(program);
      return new Ending(outcome, !outcome.isDone() && journal.time() >= limit);
    } catch (RuntimeException | Error e) {
      return broken(e);
    }
  }

  private Ending broken(Throwable error) {
    String reason = Objects.requireNonNullElseGet(abandoned, () -> Failures.describe(error));
    Event.Type type = error instanceof RobotFault ? Event.Type.FAULT : Event.Type.HALT;
    journal.event(type, reason, Map.of("reason", reason));
    return new Ending(Outcome.failed(reason), true);
  }

  private TrialResult judge(Ending ending, Referee referee) {
    Verdict verdict;
    try {
      verdict = referee.judge();
    } catch (RuntimeException | Error e) {
      return result(false, ending.broken ? ending : broken(e), Map.of());
    }
    if (ending.broken) {
      return result(false, ending, verdict.metrics());
    }
    Outcome own = ending.outcome;
    String reason = verdict.reason();
    if (!verdict.success()) {
      reason = own.isDone() ? "false claim: " + reason : own.reason() + "; " + reason;
    }
    Ending judged = new Ending(new Outcome(own.status(), reason), false);
    return result(verdict.success(), judged, verdict.metrics());
  }

  private TrialResult result(
      @Nullable Boolean success, Ending ending, Map<String, Double> trueMetrics) {
    Map<String, Double> metrics = new TreeMap<>(journal.metrics());
    metrics.putAll(trueMetrics);
    return new TrialResult(
        seed,
        success,
        ending.outcome.isDone(),
        ending.outcome.reason(),
        journal.time(),
        (System.nanoTime() - startNanos) / 1e9,
        journal.events(),
        metrics);
  }

  /** A broken trial ended in a fault, an error or a time-out; no verdict makes it a success. */
  private record Ending(Outcome outcome, boolean broken) {}
}

package prehend.core.skill;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotFault;

/** The one loop that steps a robot. It owns the command and the clock. */
public final class ControlLoop {
  private final Robot robot;
  private final Journal journal;
  private final Command command;
  private final double timeLimit;

  /** Whatever still runs when the robot's clock reaches the limit [s] ends as failed. */
  public ControlLoop(Robot robot, Journal journal, double timeLimit) {
    this.robot = robot;
    this.journal = journal;
    this.timeLimit = timeLimit;
    this.command = new Command(robot.description().model().dofCount());
  }

  /** Runs a program to its end. */
  public Outcome run(Executive executive) {
    Outcome outcome = execute(executive);
    if (!outcome.isDone()) {
      journal.event(Event.Type.HALT, outcome.reason(), Map.of("reason", outcome.reason()));
    }
    return outcome;
  }

  /** Runs one skill until it ends or a monitor ends it. The robot then holds. */
  public Outcome run(Skill skill, List<Monitor> watchers) {
    List<Monitor> monitors = Stream.concat(watchers.stream(), skill.monitors().stream()).toList();
    Observation observation = observe();
    journal.event(Event.Type.SKILL, skill.name(), Map.of("skill", skill.name()));
    skill.start(observation);
    monitors.forEach(monitor -> monitor.start(observation));
    Outcome outcome;
    try {
      outcome = skill.step(observation, command);
      while (outcome.isRunning()) {
        outcome = cycle(skill, monitors);
      }
    } catch (RuntimeException failure) {
      holdAfter(failure);
      throw failure;
    }
    robot.hold();
    return outcome;
  }

  /** The robot must not go on with its last command, and the first failure must not be lost. */
  private void holdAfter(RuntimeException failure) {
    if (failure instanceof RobotFault) {
      return;
    }
    try {
      robot.hold();
    } catch (RobotFault fault) {
      failure.addSuppressed(fault);
    }
  }

  private Outcome execute(Executive executive) {
    Outcome previous = Outcome.done("started");
    while (observe().time() < timeLimit) {
      Decision decision = executive.next(observe(), previous);
      if (decision instanceof Decision.Finish finish) {
        return finish.outcome();
      }
      previous = runInTurn((Decision.Run) decision);
    }
    return outOfTime();
  }

  private Outcome runInTurn(Decision.Run run) {
    double start = observe().time();
    Outcome outcome = Outcome.done("nothing to do");
    for (int i = 0; i < run.skills().size() && outcome.isDone(); i++) {
      outcome = run(run.skills().get(i), run.monitors());
    }
    if (observe().time() == start) {
      // Time must pass, or skills that end at once could keep an executive busy for ever.
      command.holdAll();
      robot.step(command);
      robot.hold();
    }
    return outcome;
  }

  private Outcome cycle(Skill skill, List<Monitor> monitors) {
    Observation observation = robot.step(command);
    command.clearTriggers();
    journal.setTime(observation.time());
    for (int i = 0; i < monitors.size(); i++) {
      Anomaly anomaly = monitors.get(i).check(observation);
      journal.watched(monitors.get(i));
      if (anomaly != null) {
        return interrupt(skill, anomaly);
      }
    }
    return observation.time() < timeLimit ? skill.step(observation, command) : outOfTime();
  }

  private Outcome interrupt(Skill skill, Anomaly anomaly) {
    String reason = "unexpected " + anomaly.modality() + " during " + skill.name();
    journal.event(
        Event.Type.ANOMALY,
        String.format(
            Locale.ROOT, "%s (%.3g, limit %.3g)", reason, anomaly.value(), anomaly.threshold()),
        Map.of(
            "skill", skill.name(),
            "modality", anomaly.modality(),
            "value", anomaly.value(),
            "threshold", anomaly.threshold()));
    return new Outcome(Outcome.Status.INTERRUPTED, reason);
  }

  private Observation observe() {
    Observation observation = robot.observe();
    journal.setTime(observation.time());
    return observation;
  }

  private Outcome outOfTime() {
    return Outcome.failed("out of time after " + Math.round(timeLimit) + " s");
  }
}

package prehend.worlds.internal.sorting;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.settings.Settings;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Event;
import prehend.core.skill.Executive;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.worlds.Stage;
import prehend.worlds.Verdict;
import prehend.worlds.World;

/** One trial: what the program believes, what the referee saw, and what happened. */
record Run(Outcome outcome, Verdict verdict, List<Event> events) {
  static Run of(World world, String robot, Map<String, String> given, long seed) {
    return of(world, Optional.empty(), robot, given, seed, 0);
  }

  /** Commands reach the robot {@code delay} cycles late. */
  static Run of(
      World world,
      Optional<Path> model,
      String robot,
      Map<String, String> given,
      long seed,
      int delay) {
    Settings settings = Settings.of(world.settings(), given);
    Stage stage = world.stage(robot, settings, seed);
    Journal journal = new Journal();
    Executive program =
        world.programs(model, settings).create(stage.robot().description(), journal, seed);
    Robot late = new Late(stage.robot(), delay, new ArrayDeque<>());
    Outcome outcome = new ControlLoop(late, journal, world.timeLimit(settings)).run(program);
    return new Run(outcome, stage.referee().judge(), journal.events());
  }

  boolean succeeded() {
    return outcome.isDone() && verdict.success();
  }

  List<Object> anomalies() {
    return events.stream()
        .filter(event -> event.type() == Event.Type.ANOMALY)
        .map(event -> event.details().getOrDefault("modality", ""))
        .toList();
  }

  double peakForce() {
    return verdict.metrics().getOrDefault("peakForce", Double.NaN);
  }

  private record Late(Robot robot, int delay, Deque<Command> queue) implements Robot {
    @Override
    public RobotDescription description() {
      return robot.description();
    }

    @Override
    public Observation observe() {
      return robot.observe();
    }

    @Override
    public Observation step(Command command) {
      Command copy = new Command(command.dofCount());
      for (int dof = 0; dof < copy.dofCount(); dof++) {
        copy.set(dof, command.mode(dof), command.value(dof));
      }
      queue.add(copy);
      return robot.step(queue.size() > delay ? queue.remove() : new Command(copy.dofCount()));
    }

    @Override
    public void hold() {}

    @Override
    public void close() {}
  }
}

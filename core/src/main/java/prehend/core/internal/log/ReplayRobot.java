package prehend.core.internal.log;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import prehend.core.internal.Texts;
import prehend.core.io.InputException;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.RobotFault;

/**
 * Answers a program from a log, for as long as its commands are the logged ones bit for bit. At the
 * first that differs, or at the log's end, it stops the program with a {@link RobotFault}.
 */
public final class ReplayRobot implements Robot {
  private final RunLog log;
  private final Consumer<Entry> bystander;
  private final Observation observation;
  private @Nullable Entry ahead;
  private @Nullable Difference difference;
  private @Nullable InputException damage;
  private boolean stopped;
  private long commands;
  private int calls;

  /** The bystander, such as a viewer, hears every entry of the log as it is read. */
  public ReplayRobot(RunLog log, Consumer<Entry> bystander) {
    this.log = log;
    this.bystander = bystander;
    observation = new Observation(log.robot());
    advance();
  }

  @Override
  public RobotDescription description() {
    return log.robot();
  }

  @Override
  public Observation observe() {
    answer(++calls);
    return observation;
  }

  @Override
  public Observation step(Command command) {
    answer(Integer.MAX_VALUE);
    if (!(ahead instanceof Entry.Commanded logged)) {
      throw stop("the program goes on, and the log has ended");
    }
    Optional<String> mismatch = mismatch(logged.command(), command);
    if (mismatch.isPresent()) {
      throw stop(mismatch.get());
    }
    commands++;
    advance();
    if (ahead == null) {
      stopped = true;
      throw new RobotFault("the logged run broke off in this step");
    }
    calls = 0;
    answer(0);
    return observation;
  }

  @Override
  public void hold() {
    answer(++calls);
  }

  /** The log stays open for {@link #difference}. */
  @Override
  public void close() {}

  /** How many commands were the same as the log's. */
  public long commands() {
    return commands;
  }

  /** Whether the replay, and not the logged run, has stopped the program. */
  public boolean isStopped() {
    return stopped;
  }

  /** Where the program left the log, if it did. Ask once it has ended. */
  public Optional<Difference> difference() {
    while (!stopped && ahead != null && !(ahead instanceof Entry.Commanded)) {
      advance();
    }
    if (damage != null) {
      throw damage;
    }
    if (!stopped && ahead != null) {
      return Optional.of(here("the program has ended, and the log goes on"));
    }
    return Optional.ofNullable(difference);
  }

  /** Plays what the robot answered to the calls up to this one. */
  private void answer(int call) {
    while (ahead instanceof Entry.Observed observed && observed.call() <= call) {
      observed.applyTo(observation);
      advance();
    }
    if (ahead instanceof Entry.Faulted fault && fault.call() <= call) {
      advance();
      throw new RobotFault(fault.message());
    }
  }

  private void advance() {
    try {
      for (ahead = log.next(); ahead != null; ahead = log.next()) {
        bystander.accept(ahead);
        if (ahead instanceof Entry.Observed
            || ahead instanceof Entry.Commanded
            || ahead instanceof Entry.Faulted) {
          return;
        }
      }
    } catch (InputException e) {
      // Kept for later: the program's trial would take it for a failure of its own.
      damage = e;
      ahead = null;
    }
  }

  private RobotFault stop(String why) {
    if (!stopped && !(ahead == null && log.isCutOff())) {
      difference = here(why);
    }
    stopped = true;
    return new RobotFault(why);
  }

  private Difference here(String what) {
    return new Difference(commands, observation.time(), what);
  }

  private Optional<String> mismatch(Command logged, Command given) {
    for (int dof = 0; dof < logged.dofCount(); dof++) {
      if (logged.mode(dof) != given.mode(dof)
          || Double.compare(logged.value(dof), given.value(dof)) != 0) {
        String joint = log.robot().model().dofs().get(dof).name();
        return Optional.of(joint + " gets " + text(given, dof) + ", and got " + text(logged, dof));
      }
    }
    return log.robot().sensors().stream()
        .filter(sensor -> logged.triggers(sensor) != given.triggers(sensor))
        .findFirst()
        .map(
            sensor ->
                sensor.name()
                    + (given.triggers(sensor)
                        ? " is triggered, and was not"
                        : " is not triggered, and was"));
  }

  private static String text(Command command, int dof) {
    return Texts.word(command.mode(dof)) + " " + command.value(dof);
  }

  /**
   * The first place at which a program and its log disagree.
   *
   * @param command counts from 0
   * @param t on the robot's clock [s]
   */
  public record Difference(long command, double t, String what) {}
}

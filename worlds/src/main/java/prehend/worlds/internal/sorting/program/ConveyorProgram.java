package prehend.worlds.internal.sorting.program;

import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.DigitalInput;
import prehend.core.skill.Decision;
import prehend.core.skill.Executive;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;
import prehend.learning.solutions.Effector;
import prehend.learning.solutions.SolutionPool;

/** Runs the scheduler, with its whole pool, each time an item has stopped at the light barrier. */
public final class ConveyorProgram implements Executive {
  /** The name of the light barrier's input. */
  public static final String BARRIER = "barrier";

  /** An item has come to rest when it has blocked the barrier for this long [s]. */
  private static final double SETTLING = 0.2;

  /** The longest wait for an item [s]. */
  private static final double PATIENCE = 10;

  private final SolutionPool pool;
  private final Effector effector;
  private final DigitalInput barrier;
  private final Journal journal;
  private final int items;
  private Executive scheduler;
  private boolean awaited;
  private int handled;

  /** Handles a number of items. */
  public ConveyorProgram(SolutionPool pool, RobotDescription robot, Journal journal, int items) {
    this.pool = pool;
    this.journal = journal;
    this.items = items;
    effector = new Effector(robot);
    barrier = robot.sensor(BARRIER, DigitalInput.class);
    scheduler = pool.executive(effector, journal);
  }

  @Override
  public Decision next(Observation observation, Outcome previous) {
    if (!awaited) {
      awaited = true;
      return Decision.run(new AwaitItem());
    }
    if (previous.status() == Outcome.Status.FAILED) {
      return Decision.finish(previous);
    }
    Decision decision = scheduler.next(observation, previous);
    if (!(decision instanceof Decision.Finish finish) || !finish.outcome().isDone()) {
      return decision;
    }
    if (++handled == items) {
      return Decision.finish(Outcome.done("handled every item"));
    }
    scheduler = pool.executive(effector, journal);
    return Decision.run(new AwaitItem());
  }

  private final class AwaitItem implements Skill {
    private double start;
    private double lastClear;

    @Override
    public String name() {
      return "wait for item " + (handled + 1);
    }

    @Override
    public void start(Observation observation) {
      start = observation.time();
      lastClear = start;
    }

    @Override
    public Outcome step(Observation observation, Command command) {
      command.holdAll();
      double time = observation.time();
      lastClear = barrier.isOn(observation) ? lastClear : time;
      if (time - lastClear >= SETTLING) {
        return Outcome.done("an item is there");
      }
      return time - start < PATIENCE ? Outcome.RUNNING : Outcome.failed("no item came");
    }
  }
}

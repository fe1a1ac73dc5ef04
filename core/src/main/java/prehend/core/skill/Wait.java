package prehend.core.skill;

import prehend.core.robot.Command;
import prehend.core.robot.Observation;

/** Holds every joint for a while. */
public final class Wait implements Skill {
  private final double duration;
  private double end;

  /** Waits for this long [s]. */
  public Wait(double duration) {
    this.duration = duration;
  }

  @Override
  public String name() {
    return "wait";
  }

  @Override
  public void start(Observation observation) {
    end = observation.time() + duration;
  }

  @Override
  public Outcome step(Observation observation, Command command) {
    command.holdAll();
    return observation.hasReached(end) ? Outcome.done("waited") : Outcome.RUNNING;
  }
}

package prehend.experiments.testing;

import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.Observation;
import prehend.core.robot.Reading;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;
import prehend.core.skill.Decision;
import prehend.core.skill.Event;
import prehend.core.skill.Executive;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;
import prehend.core.skill.Wait;
import prehend.experiments.testing.SliderWorld.Trouble;

/** The slider world's program: one look, then one move. */
final class Driver implements Executive, Skill {
  private static final double DURATION = 1;

  private final Journal journal;
  private final Sensor gauge;
  private final double gain;
  private final String excuse;

  Driver(RobotDescription robot, Journal journal, double gain, String excuse) {
    this.journal = journal;
    this.gauge = robot.sensor("gauge", Cart.Gauge.class);
    this.gain = gain;
    this.excuse = excuse;
  }

  @Override
  public Decision next(Observation observation, Outcome previous) {
    if (observation.time() == 0) {
      journal.tell("plan", "look, then drive");
      journal.event(Event.Type.ACTION, "go(mark)", Map.of("action", "go"));
      return journal.timed("planMillis", () -> Decision.run(this));
    }
    return switch (Trouble.values()[(int) observation.reading(gauge).values()[1]]) {
      case THROW -> throw new ArithmeticException("/ by zero");
      case HANG -> spin();
      case DAWDLE -> Decision.run(new Wait(DURATION));
      case GIVE_UP -> Decision.finish(Outcome.failed(excuse));
      default -> Decision.finish(previous);
    };
  }

  @Override
  public String name() {
    return "drive";
  }

  @Override
  public void start(Observation observation) {}

  @Override
  public Outcome step(Observation observation, Command command) {
    Reading reading = observation.reading(gauge);
    if (reading.count() == 0) {
      command.trigger(gauge);
    } else {
      command.set(
          0, CommandMode.VELOCITY, gain * (reading.values()[0] - observation.positions()[0]));
    }
    return observation.time() < DURATION ? Outcome.RUNNING : Outcome.done("arrived");
  }

  /** Ignores interrupts, as a real endless loop does. */
  private static Decision spin() {
    while (true) {
      Thread.interrupted();
      LockSupport.parkNanos(10_000_000);
    }
  }
}

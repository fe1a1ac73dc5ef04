package prehend.control.grasp;

import java.util.function.Function;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;

/** A skill that is made only when it starts, since it depends on where the last one ended. */
final class Deferred implements Skill {
  private final String name;
  private final Function<Observation, Skill> maker;
  private Skill made = ended(Outcome.failed("the skill was not started"));

  Deferred(String name, Function<Observation, Skill> maker) {
    this.name = name;
    this.maker = maker;
  }

  /** A skill that moves nothing and ends at once. */
  static Skill ended(Outcome outcome) {
    return new Ended(outcome.reason(), outcome);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void start(Observation observation) {
    made = maker.apply(observation);
    made.start(observation);
  }

  @Override
  public Outcome step(Observation observation, Command command) {
    return made.step(observation, command);
  }

  private record Ended(String name, Outcome outcome) implements Skill {
    @Override
    public void start(Observation observation) {}

    @Override
    public Outcome step(Observation observation, Command command) {
      return outcome;
    }
  }
}

package prehend.core.skill;

import java.util.List;
import java.util.stream.Stream;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;

/** A skill with one more monitor of its own. */
record Watched(Skill skill, Monitor monitor) implements Skill {
  @Override
  public String name() {
    return skill.name();
  }

  @Override
  public void start(Observation observation) {
    skill.start(observation);
  }

  @Override
  public Outcome step(Observation observation, Command command) {
    return skill.step(observation, command);
  }

  @Override
  public List<Monitor> monitors() {
    return Stream.concat(skill.monitors().stream(), Stream.of(monitor)).toList();
  }
}

package prehend.core.skill;

import java.util.List;
import java.util.stream.Stream;
import prehend.core.Extension;
import prehend.core.io.DataNode;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;

/**
 * A program that runs the skills of a file in turn, and ends at the first that does not succeed.
 */
public final class SkillList implements Executive {
  private static final String SKILL = "skill";

  private final List<Skill> skills;
  private boolean started;

  /** Each entry of the list names a {@link SkillFactory} under the key {@code skill}. */
  public SkillList(DataNode list, RobotDescription robot) {
    skills = list.items().stream().map(entry -> create(entry, robot)).toList();
    if (skills.isEmpty()) {
      throw list.error("the list has no skill", "Add one, such as {skill: wait, seconds: 1}");
    }
  }

  @Override
  public Decision next(Observation observation, Outcome previous) {
    if (started) {
      return Decision.finish(previous);
    }
    started = true;
    return new Decision.Run(skills, List.of());
  }

  private static Skill create(DataNode entry, RobotDescription robot) {
    SkillFactory factory = Extension.namedIn(entry, SKILL, SkillFactory.class);
    entry.allowOnly(Stream.concat(Stream.of(SKILL), factory.keys().stream()).toList());
    return factory.create(entry, robot);
  }
}

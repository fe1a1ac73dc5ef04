package prehend.core.skill;

import java.util.List;
import prehend.core.Extension;
import prehend.core.io.DataNode;
import prehend.core.robot.RobotDescription;

/** Makes skills of one kind from their entries in a {@link SkillList}. */
public interface SkillFactory extends Extension {
  /** The keys that an entry may have besides {@code skill}. */
  List<String> keys();

  /** Checks an entry, and refuses a robot that lacks what the skill needs. */
  Skill create(DataNode entry, RobotDescription robot);
}

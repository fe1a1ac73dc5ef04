package prehend.control.internal;

import java.util.List;
import prehend.control.gripper.ParallelGripper;
import prehend.core.io.DataNode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Skill;
import prehend.core.skill.SkillFactory;
import prehend.core.skill.Wait;

/** The skills of a plain pick and place. */
public final class BuiltInSkills {
  private static final int MOST_SECONDS = 3600;

  private BuiltInSkills() {}

  /** Holds still. */
  public static final class Waiting implements SkillFactory {
    @Override
    public String name() {
      return "wait";
    }

    @Override
    public List<String> keys() {
      return List.of("seconds");
    }

    @Override
    public Skill create(DataNode entry, RobotDescription robot) {
      return new Wait(seconds(entry.get("seconds")));
    }
  }

  /** Closes or opens a parallel gripper. */
  public static final class Gripping implements SkillFactory {
    @Override
    public String name() {
      return "gripper";
    }

    @Override
    public List<String> keys() {
      return List.of("closed", "group");
    }

    @Override
    public Skill create(DataNode entry, RobotDescription robot) {
      return new WorkGripper(
          new ParallelGripper(robot, group(entry, "hand")), entry.get("closed").bool());
    }
  }

  /** Plans a motion that meets some tasks. */
  public static final class Moving implements SkillFactory {
    private static final double USUAL_SECONDS = 2;

    @Override
    public String name() {
      return "move";
    }

    @Override
    public List<String> keys() {
      return List.of("tasks", "seconds", "group");
    }

    @Override
    public Skill create(DataNode entry, RobotDescription robot) {
      JointGroup arm = robot.group(group(entry, "arm"));
      double seconds = entry.find("seconds").map(BuiltInSkills::seconds).orElse(USUAL_SECONDS);
      return new Move(
          robot, arm.dofs(), TaskEntries.read(entry.get("tasks"), robot.model()), seconds);
    }
  }

  private static String group(DataNode entry, String byDefault) {
    return entry.find("group").map(DataNode::text).orElse(byDefault);
  }

  private static double seconds(DataNode given) {
    if (given.number() < 0.01 || given.number() > MOST_SECONDS) {
      throw given.error(
          "seconds cannot be " + given.text(), "Give a number from 0.01 to " + MOST_SECONDS);
    }
    return given.number();
  }
}

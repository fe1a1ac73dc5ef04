package prehend.learning.asm;

import java.util.Optional;
import prehend.core.skill.Skill;

/**
 * The person who teaches: they demonstrate, watch the robot run, and stop it when it goes wrong.
 */
public interface Supervisor {
  /** Moves the robot through a skill, by way of its {@link Embodiment}. */
  Skill demonstrate(String skill);

  /** Called in each cycle of a skill, with the time since it began [s]. */
  Judgement watch(String skill, double elapsed);

  /** What follows the skill that was stopped; it may be new. Nothing ends the run. */
  Optional<SkillGraph.Node> successor(String stopped);

  /** What the supervisor makes of a cycle. */
  enum Judgement {
    /** The skill goes as it should. */
    FINE,
    /** Something is wrong and the stop is coming, so the skill must not count as done. */
    WRONG,
    /** The robot stops now, and the last moments count as a failure. */
    STOP
  }
}

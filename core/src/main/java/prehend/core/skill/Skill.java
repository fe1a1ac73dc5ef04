package prehend.core.skill;

import java.util.List;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;

/** Turns observations into commands until it ends with an outcome. */
public interface Skill {
  /** A few words for events and for people, such as "reach for red1". */
  String name();

  /**
   * Prepares a run from where the robot is. The robot holds meanwhile, so it may plan at length.
   */
  void start(Observation observation);

  /**
   * Writes this cycle's command and returns {@link Outcome#RUNNING}, or else says how it ended.
   * Joints that it does not set keep their last command.
   */
  Outcome step(Observation observation, Command command);

  /** Monitors that watch this skill wherever it runs. */
  default List<Monitor> monitors() {
    return List.of();
  }

  /** This skill under one more monitor. */
  default Skill watchedBy(Monitor monitor) {
    return new Watched(this, monitor);
  }
}

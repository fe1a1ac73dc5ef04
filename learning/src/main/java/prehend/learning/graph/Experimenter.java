package prehend.learning.graph;

import java.util.function.Function;
import prehend.core.geometry.Vec3;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Executive;

/** Whoever sets the scene for a robot's own trials, and says whether each did the task. */
public interface Experimenter {
  /** The farthest that the object may be from where it is seen [m]. */
  double farthestMisplacement();

  /**
   * Lets a program run to its end.
   *
   * @param misplacement where the object is to be, in the frame that the tracker reports for it
   * @return whether the task was truly done
   */
  boolean run(Function<RobotDescription, Executive> program, Vec3 misplacement, long seed);
}

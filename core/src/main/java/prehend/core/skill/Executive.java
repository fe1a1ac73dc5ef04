package prehend.core.skill;

import prehend.core.robot.Observation;

/** Picks the next skill. A task's program is an executive that has looked up what it needs. */
public interface Executive {
  /**
   * Decides what follows. The robot holds meanwhile.
   *
   * @param previous how the last decision ended; at the start, done
   */
  Decision next(Observation observation, Outcome previous);
}

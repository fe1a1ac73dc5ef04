package prehend.sim.internal.view;

import prehend.core.internal.log.RunLog;
import prehend.core.robot.Robot;
import prehend.core.skill.Journal;
import prehend.sim.Simulation;

/**
 * An open viewer. It shows one run at a time: each of the methods that take one starts afresh. A
 * simulation is held back to the pace of the window; nothing else about a run changes, unless the
 * person pushes something.
 */
public interface Show extends AutoCloseable {
  /**
   * Shows a simulation as it steps, and lets the person push its objects and links. The journal is
   * told of each push and counts them as {@code pushes}.
   */
  void watch(Simulation simulation, Journal journal);

  /** Shows a simulation whose arm the person leads; the caller makes the arm follow. */
  Guide guide(Simulation simulation, Journal journal);

  /** Wraps a real robot to show its links. The wrapper never waits for the window. */
  Robot mirror(Robot robot, Journal journal);

  /** Reads a log, which was opened with its scenery, to its end and starts to play it. */
  void play(RunLog log);

  /** Whether the simulation is waiting for the window, as during a pause. */
  boolean isHoldingBack();

  /** Shows how the run ended, waits for the window, and writes the pictures. */
  void finish(String verdict);

  @Override
  void close();
}

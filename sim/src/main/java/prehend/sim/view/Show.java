package prehend.sim.view;

import prehend.core.log.RunLog;
import prehend.core.robot.Robot;
import prehend.core.skill.Journal;
import prehend.sim.Simulation;

/**
 * An open viewer. It shows one run at a time: each of the methods that take one starts afresh. A
 * simulation is held back to the pace of the window; nothing else about a run changes, unless the
 * person pushes something.
 */
public interface Show extends AutoCloseable {
  /** Shows a simulation as it steps, and lets the person push its objects and links. */
  void watch(Simulation simulation);

  /** Shows a simulation whose arm the person leads; the caller makes the arm follow. */
  Guide guide(Simulation simulation);

  /** Wraps a real robot to show its links. The wrapper never waits for the window. */
  Robot mirror(Robot robot);

  /** Reads a log, which was opened with its scenery, to its end and starts to play it. */
  void play(RunLog log);

  /** Add this to the journal of a live run. */
  Journal.Listener listener();

  /** Whether the simulation is waiting for the window, as during a pause. */
  boolean isHoldingBack();

  /** How often the person has taken hold of something. */
  int pushes();

  /** Shows how the run ended, waits for the window, and writes the pictures. */
  void finish(String verdict);

  @Override
  void close();
}

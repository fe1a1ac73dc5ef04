package prehend.core.robot;

/**
 * Takes a command and returns the next observation. A simulation steps in lockstep and a driver
 * waits for its next cycle. Any method may throw a {@link RobotFault}.
 */
public interface Robot extends AutoCloseable {
  RobotDescription description();

  /** The latest observation, without moving. The robot reuses it: copy what you keep. */
  Observation observe();

  /** Applies a command for one period and returns the observation at its end. */
  Observation step(Command command);

  /**
   * Announces that no command may come for a while, as during planning. The robot stays where it is
   * and keeps its grip. A step that follows within the period goes on as if nothing had been said.
   */
  void hold();

  @Override
  void close();
}

package prehend.core.robot;

/** The robot cannot go on: a lost link, a protective stop, or physics that blew up. */
public final class RobotFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message names the device or body, and the cause. */
  public RobotFault(String message) {
    super(message);
  }
}

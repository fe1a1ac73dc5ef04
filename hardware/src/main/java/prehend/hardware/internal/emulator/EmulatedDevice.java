package prehend.hardware.internal.emulator;

import prehend.core.robot.Command;
import prehend.core.robot.Observation;

/** The vendor's side of one device. Its clients are served on their own threads. */
public interface EmulatedDevice {
  /** Its entry in a robot file's {@code devices}: lines of YAML, with comments, not indented. */
  String entry();

  /** Whether a client has told it to do anything. The world stands still until one has. */
  boolean isEngaged();

  /** Sets its joints' part of the next command. Called before each step of the robot. */
  void command(Command command);

  /**
   * Tells its clients the state. Called every 2 ms or so, since devices have their own rates.
   *
   * @param stepped whether the robot has stepped since the last call
   */
  void publish(Observation observation, boolean stepped);
}

package prehend.hardware.internal.ros;

import prehend.core.robot.Command;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;

/** The way from a group's commands to the ROS controller that drives it. */
interface Controller {
  JointGroup group();

  void connect();

  void enable(Observation now);

  /** Notes what to send, without blocking or allocating. */
  void write(Command command, Observation now);

  /** Notes the last thing to send. */
  void stop();

  /** Sends what has been noted. One thread at a time calls it. */
  void flush();
}

package prehend.core.robot;

/** What a joint's command value means. */
public enum CommandMode {
  /** No value: the joint stays where it is, and a hand keeps its grip. Every joint takes it. */
  HOLD,
  /** A position [rad or m] for the joint's own controller. */
  POSITION,
  /** A speed [rad/s or m/s]. */
  VELOCITY,
  /** The whole torque or force [N m or N], the part that bears gravity included. */
  TORQUE
}

package prehend.hardware.internal.robotiq;

import prehend.core.model.Joint;

/** The numbers of a Robotiq gripper's registers, which both protocols carry. */
final class Registers {
  static final int URCAP_PORT = 63352;
  static final int UNIT = 9;
  static final int BAUD = 115_200;
  static final int REQUEST = 1000;
  static final int STATUS = 2000;
  static final int ACTIVATE = 0x01;
  static final int GO = 0x08;
  static final int ACTIVE = 3;
  static final int MOST = 255;

  /** What the position reads when the fingers are fully open, and when they touch. */
  private static final int OPEN = 3;

  private static final int CLOSED = 230;

  private Registers() {}

  /** The count for a position of the model's joint. */
  static int count(Joint.Limits limits, double position) {
    double share = (limits.clamp(position) - limits.lower()) / (limits.upper() - limits.lower());
    return (int) Math.round(OPEN + share * (CLOSED - OPEN));
  }

  /** The count to ask for: at either end, all the way, as each unit's ends differ a little. */
  static int target(Joint.Limits limits, double position) {
    int count = count(limits, position);
    return count == OPEN ? 0 : count == CLOSED ? MOST : count;
  }

  static double position(Joint.Limits limits, int count) {
    double share = (double) (count - OPEN) / (CLOSED - OPEN);
    return limits.clamp(limits.lower() + share * (limits.upper() - limits.lower()));
  }
}

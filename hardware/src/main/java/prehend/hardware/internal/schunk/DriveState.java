package prehend.hardware.internal.schunk;

import java.util.Locale;

/** The states of CiA 402, each with its statusword and the controlword that leads on from it. */
enum DriveState {
  NOT_READY(0x4F, 0x00, 0x00),
  SWITCH_ON_DISABLED(0x4F, 0x40, 0x06),
  READY_TO_SWITCH_ON(0x6F, 0x21, 0x07),
  SWITCHED_ON(0x6F, 0x23, 0x0F),
  OPERATION_ENABLED(0x6F, 0x27, 0x0F),
  QUICK_STOP(0x6F, 0x07, 0x00),
  FAULT_REACTION(0x4F, 0x0F, 0x00),
  FAULT(0x4F, 0x08, 0x00);

  // Controlwords, and bits of one.
  static final int DISABLE_VOLTAGE = 0x00;
  static final int STOP_QUICKLY = 0x02;
  static final int INTERPOLATE = 0x10;
  static final int RESET_FAULT = 0x80;
  static final int HALT = 0x100;

  // Bits of the statusword.
  static final int AT_LIMIT = 1 << 11;
  static final int INTERPOLATING = 1 << 12;

  private static final DriveState[] ALL = values();

  final int statusword;
  final int onward;
  private final int mask;

  DriveState(int mask, int statusword, int onward) {
    this.mask = mask;
    this.statusword = statusword;
    this.onward = onward;
  }

  static DriveState of(int statusword) {
    for (DriveState state : ALL) {
      if ((statusword & state.mask) == state.statusword) {
        return state;
      }
    }
    return NOT_READY;
  }

  /** Where a controlword takes a drive. Only a reset leads out of a fault. */
  DriveState after(int controlword) {
    boolean voltage = (controlword & 0x02) != 0;
    boolean quickStop = (controlword & 0x04) == 0;
    if (this == FAULT || (this == QUICK_STOP && voltage)) {
      return this;
    } else if (!voltage || quickStop) {
      return voltage && this == OPERATION_ENABLED ? QUICK_STOP : SWITCH_ON_DISABLED;
    } else if ((controlword & 0x01) == 0) {
      return READY_TO_SWITCH_ON;
    } else if (this == SWITCH_ON_DISABLED) {
      return this;
    }
    return (controlword & 0x08) == 0 ? SWITCHED_ON : OPERATION_ENABLED;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}

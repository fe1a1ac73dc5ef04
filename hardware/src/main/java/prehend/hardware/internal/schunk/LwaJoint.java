package prehend.hardware.internal.schunk;

import java.util.Arrays;

/** What the master knows of one drive, and what it tells it. The arm's lock guards it. */
final class LwaJoint {
  /** Speeds are differences over this many cycles, since only positions are mapped. */
  private static final int SPEED_CYCLES = 4;

  final int node;
  final int dof;
  int controlword = DriveState.DISABLE_VOLTAGE;
  int target;
  boolean reported;
  private final int[] positions = new int[SPEED_CYCLES + 1];
  private int statusword;
  private long reports;

  LwaJoint(int node, int dof) {
    this.node = node;
    this.dof = dof;
  }

  /** Takes a TPDO in {@link CanOpen#STATE_LAYOUT}. */
  void report(CanFrame state) {
    statusword = state.data().getChar(0);
    System.arraycopy(positions, 0, positions, 1, SPEED_CYCLES);
    Arrays.fill(positions, 0, reports++ == 0 ? positions.length : 1, state.data().getInt(4));
    reported = true;
  }

  /** An RPDO in {@link CanOpen#COMMAND_LAYOUT}. */
  CanFrame command() {
    CanFrame frame = CanFrame.of(CanOpen.RPDO + node, 6);
    frame.data().putChar((char) controlword).putInt(target);
    return frame;
  }

  DriveState state() {
    return DriveState.of(statusword);
  }

  boolean isAtLimit() {
    return (statusword & DriveState.AT_LIMIT) != 0;
  }

  double position() {
    return CanOpen.radians(positions[0]);
  }

  double velocity(double period) {
    return CanOpen.radians(positions[0] - positions[SPEED_CYCLES]) / (SPEED_CYCLES * period);
  }

  /** Takes the next step towards operation. Until that, the set-point is where the joint is. */
  void advance(boolean resetsFaults) {
    DriveState state = state();
    // A drive may have been left enabled by another master.
    boolean ours = state == DriveState.OPERATION_ENABLED && controlword == state.onward;
    target = ours ? target : positions[0];
    boolean resets =
        state == DriveState.FAULT && resetsFaults && controlword != DriveState.RESET_FAULT;
    controlword = resets ? DriveState.RESET_FAULT : state.onward;
  }
}

package prehend.hardware.internal.schunk;

import java.util.List;
import java.util.Locale;

/** The services of CANopen and the objects of CiA 402 that the LWA's drives use. */
final class CanOpen {
  // CAN ids, to which all but the first two add the node's.
  static final int NMT = 0x000;
  static final int SYNC = 0x080;
  static final int EMERGENCY = 0x080;
  static final int TPDO = 0x180;
  static final int RPDO = 0x200;
  static final int SDO_REPLY = 0x580;
  static final int SDO_REQUEST = 0x600;
  static final int HEARTBEAT = 0x700;
  static final int NODE_BITS = 0x7F;

  /** From one PDO's CAN id to the next one's. */
  static final int PDO_STEP = 0x100;

  static final int PDOS = 4;
  static final int PDO_DISABLED = 1 << 31;
  static final int EVERY_SYNC = 1;

  // NMT commands, and the states that a heartbeat reports.
  static final int START = 0x01;
  static final int STOP = 0x02;
  static final int ENTER_PRE_OPERATIONAL = 0x80;
  static final int RESET = 0x81;
  static final int RESET_COMMUNICATION = 0x82;
  static final int BOOT_UP = 0x00;
  static final int STOPPED = 0x04;
  static final int OPERATIONAL = 0x05;
  static final int PRE_OPERATIONAL = 0x7F;

  // The first byte of an SDO.
  static final int SDO_READ = 0x40;
  static final int SDO_VALUE = 0x43;
  static final int SDO_WRITE = 0x23;
  static final int SDO_WRITTEN = 0x60;
  static final int SDO_ABORT = 0x80;

  // Objects, as index and subindex in the form that a PDO's mapping has them, less the length.
  static final int HEARTBEAT_TIME = 0x1017_00;
  static final int RPDO_SETUP = 0x1400_00;
  static final int RPDO_MAPPING = 0x1600_00;
  static final int TPDO_SETUP = 0x1800_00;
  static final int TPDO_MAPPING = 0x1A00_00;
  static final int NEXT_INDEX = 0x100;
  static final int MISSED_CYCLES = 0x200E_00;
  static final int COMMUTATION = 0x2050_00;
  static final int CONTROLWORD = 0x6040_00;
  static final int STATUSWORD = 0x6041_00;
  static final int MODE = 0x6060_00;
  static final int MODE_DISPLAY = 0x6061_00;
  static final int POSITION = 0x6064_00;
  static final int VELOCITY = 0x606C_00;
  static final int TORQUE = 0x6077_00;
  static final int LOWER_LIMIT = 0x607D_01;
  static final int UPPER_LIMIT = 0x607D_02;
  static final int SET_POINT = 0x60C1_01;
  static final int PERIOD = 0x60C2_01;
  static final int PERIOD_EXPONENT = 0x60C2_02;

  /** The drives' own mappings of their first PDOs. */
  static final List<Integer> COMMAND_LAYOUT = List.of(CONTROLWORD << 8 | 16, SET_POINT << 8 | 32);

  static final List<Integer> STATE_LAYOUT =
      List.of(STATUSWORD << 8 | 16, TORQUE << 8 | 16, POSITION << 8 | 32);

  static final int INTERPOLATED = 7;
  static final int FIRST_NODE = 3;

  // Emergency codes.
  static final int LOW_VOLTAGE = 0x3222;
  static final int PDO_TOO_SHORT = 0x8210;
  static final int RPDO_TIMEOUT = 0x8250;

  private static final double MILLI = 1000;

  private CanOpen() {}

  static int millidegrees(double radians) {
    return (int) Math.round(MILLI * Math.toDegrees(radians));
  }

  static double radians(int millidegrees) {
    return Math.toRadians(millidegrees / MILLI);
  }

  /** The command of an SDO that carries a value of some bytes. */
  static int sized(int command, int bytes) {
    return command | (4 - bytes) << 2;
  }

  static CanFrame sdo(int id, int command, int object, int value) {
    CanFrame frame = CanFrame.of(id, 8);
    frame.data().put((byte) command).putChar((char) (object >> 8)).put((byte) object).putInt(value);
    return frame;
  }

  /** The object that an SDO is about. */
  static int object(CanFrame sdo) {
    return sdo.data().getChar(1) << 8 | sdo.unsignedByte(3);
  }

  static boolean isBootUp(CanFrame frame) {
    return (frame.id() & ~NODE_BITS) == HEARTBEAT
        && frame.length() == 1
        && frame.unsignedByte(0) == BOOT_UP;
  }

  /** The low bytes of a value. */
  static int cut(int value, int bytes) {
    return bytes == 4 ? value : value & ((1 << (8 * bytes)) - 1);
  }

  static String name(int object) {
    return String.format(Locale.ROOT, "%04X:%02X", object >> 8, object & 0xFF);
  }

  static String emergency(int code) {
    String meaning =
        switch (code) {
          case LOW_VOLTAGE -> "low voltage, as after an emergency stop";
          case 0x8110 -> "CAN overrun; lower the rate";
          case 0x8130 -> "heartbeat lost";
          case PDO_TOO_SHORT -> "PDO too short";
          case RPDO_TIMEOUT -> "its commands ceased; check the load on this computer";
          default -> "see the drive's manual";
        };
    return String.format(Locale.ROOT, "emergency %04X (%s)", code, meaning);
  }
}

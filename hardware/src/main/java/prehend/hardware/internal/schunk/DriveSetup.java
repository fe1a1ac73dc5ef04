package prehend.hardware.internal.schunk;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import prehend.hardware.Pulse;

/** Sets drives up for interpolated positions, with one PDO each way, and reads the setup back. */
final class DriveSetup {
  private static final int HEARTBEAT_MILLIS = 100;
  private static final int MILLI_EXPONENT = -3;
  private static final int MOST_MISSED = 255;

  private DriveSetup() {}

  /** A drive stops by itself when its commands are overdue by the watchdog [s]. */
  static void apply(CanBus bus, Pulse pulse, int periodMillis, double watchdog) throws IOException {
    bus.write(CanOpen.HEARTBEAT_TIME, 2, HEARTBEAT_MILLIS);
    for (int pdo = 0; pdo < CanOpen.PDOS; pdo++) {
      disable(bus, CanOpen.RPDO_SETUP, CanOpen.RPDO, pdo);
      disable(bus, CanOpen.TPDO_SETUP, CanOpen.TPDO, pdo);
    }
    map(bus, CanOpen.RPDO_SETUP, CanOpen.RPDO_MAPPING, CanOpen.RPDO, CanOpen.COMMAND_LAYOUT);
    map(bus, CanOpen.TPDO_SETUP, CanOpen.TPDO_MAPPING, CanOpen.TPDO, CanOpen.STATE_LAYOUT);
    int missed = (int) Math.min(MOST_MISSED, 1 + Math.round(1e3 * watchdog / periodMillis));
    confirm(bus, pulse, CanOpen.PERIOD, periodMillis);
    confirm(bus, pulse, CanOpen.PERIOD_EXPONENT, MILLI_EXPONENT);
    confirm(bus, pulse, CanOpen.MISSED_CYCLES, missed);
    bus.write(CanOpen.MODE, 1, CanOpen.INTERPOLATED);
  }

  private static void disable(CanBus bus, int setup, int firstId, int pdo) throws IOException {
    int id = firstId + pdo * CanOpen.PDO_STEP;
    bus.write(setup + pdo * CanOpen.NEXT_INDEX + 1, 4, node -> CanOpen.PDO_DISABLED | (id + node));
  }

  private static void map(CanBus bus, int setup, int mapping, int id, List<Integer> layout)
      throws IOException {
    bus.write(mapping, 1, 0);
    for (int i = 0; i < layout.size(); i++) {
      bus.write(mapping + 1 + i, 4, layout.get(i));
    }
    bus.write(setup + 2, 1, CanOpen.EVERY_SYNC);
    bus.write(mapping, 1, layout.size());
    bus.write(setup + 1, 4, node -> id + node);
  }

  /** A drive that is wrongly set up stays still and reports nothing. */
  private static void confirm(CanBus bus, Pulse pulse, int object, int value) throws IOException {
    bus.write(object, 1, value);
    if (Arrays.stream(bus.read(object)).anyMatch(read -> read != CanOpen.cut(value, 1))) {
      throw pulse.fail(
          "a drive does not keep "
              + value
              + " in object "
              + CanOpen.name(object)
              + ". Check its firmware");
    }
  }
}

package prehend.hardware.internal.schunk;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import prehend.core.io.DataNode;
import prehend.hardware.Pulse;
import prehend.hardware.internal.Entries;
import prehend.hardware.internal.Link;

/** Where a device is: at a serial port, or at a host and a TCP port. */
record Address(String place, boolean isSerial, int portOrBaud) {
  private static final List<String> KEYS = List.of("driver", "host", "port", "serial", "baud");
  private static final int USUAL_BAUD = 115_200;

  /** Reads an entry that has these keys besides its address. A usual port of 0 is none. */
  static Address read(DataNode entry, int usualPort, String... otherKeys) {
    entry.allowOnly(Stream.concat(KEYS.stream(), Stream.of(otherKeys)).toList());
    Optional<DataNode> serial = entry.find("serial");
    if (serial.isPresent() == entry.find("host").isPresent()
        || entry.find(serial.isPresent() ? "port" : "baud").isPresent()) {
      throw entry.error(
          "the device needs one address", "Give serial: and baud:, or host: and port:");
    }
    if (serial.isPresent()) {
      return new Address(
          serial.get().text(), true, Entries.integer(entry, "baud", USUAL_BAUD, 9600, 12_000_000));
    }
    if (usualPort == 0) {
      entry.get("port");
    }
    return new Address(Entries.host(entry), false, Entries.port(entry, "port", usualPort));
  }

  Link open(Pulse pulse) {
    return isSerial
        ? Link.serial(pulse, place, portOrBaud)
        : Link.tcp(pulse, place, portOrBaud, "the port, and that no other program uses the device");
  }
}

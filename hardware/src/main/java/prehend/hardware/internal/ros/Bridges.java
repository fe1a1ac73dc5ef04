package prehend.hardware.internal.ros;

import java.util.List;
import java.util.function.Supplier;
import prehend.core.robot.Sensor;
import prehend.hardware.Pulse;

/**
 * The sockets to one rosbridge, each opened when first used. A large picture or a running action
 * holds up whatever follows it on its socket, so the control loop has one to itself.
 */
record Bridges(Pulse pulse, double watchdog, Bridge stream, Bridge bulk, Bridge requests) {
  /** A reading with more values than this is bulk. */
  private static final int MOST_IN_STREAM = 128;

  static Bridges to(String host, int port, Dialect dialect, Pulse pulse, double watchdog) {
    Supplier<Bridge> socket = () -> new Bridge(pulse, host, port, dialect);
    return new Bridges(pulse, watchdog, socket.get(), socket.get(), socket.get());
  }

  Bridge forSensor(Sensor sensor) {
    return sensor.size() <= MOST_IN_STREAM && sensor.rate() > 0 ? stream : bulk;
  }

  /** For a part of the robot that can fall silent by itself. */
  Pulse pulseOf(String part, double period) {
    return new Pulse(pulse.device() + ", " + part, period);
  }

  List<Bridge> all() {
    return List.of(stream, bulk, requests);
  }
}

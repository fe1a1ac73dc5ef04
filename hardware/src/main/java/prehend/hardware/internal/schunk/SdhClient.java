package prehend.hardware.internal.schunk;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import prehend.core.robot.RobotFault;
import prehend.hardware.internal.Garbled;
import prehend.hardware.internal.Link;
import prehend.hardware.internal.Threads;

/** Questions to an SDH, one at a time. */
final class SdhClient {
  private static final double CLEARING_TIME = 0.1;
  private static final int MOST_DEBUG_LINES = 100;

  private final Link link;
  private final boolean binary;
  private final boolean sealed;

  /** Binary packets carry a CRC if they are sealed, as on RS-232. */
  SdhClient(Link link, boolean binary, boolean sealed) {
    this.link = link;
    this.binary = binary;
    this.sealed = sealed;
  }

  /** Ends whatever an earlier client left half said. */
  void clear() throws IOException {
    link.write(" \r\n");
    Threads.sleep(CLEARING_TIME);
    link.drain();
  }

  /** What follows the equals sign in the reply to a line. */
  synchronized String ask(String request) throws IOException {
    link.write(request + "\r\n");
    String reply = link.readLine('\n').strip();
    for (int i = 0; i < MOST_DEBUG_LINES && (reply.isEmpty() || reply.startsWith("@")); i++) {
      reply = link.readLine('\n').strip();
    }
    String name = request.split("=", 2)[0];
    if (reply.matches("E\\d{1,3}")) {
      throw refusal(name, Integer.parseInt(reply.substring(1)));
    } else if (!reply.startsWith(name.toUpperCase(Locale.ROOT) + "=")) {
      throw new Garbled("no reply to " + name);
    }
    return reply.substring(name.length() + 1);
  }

  /** Sets the values, if any are given, and returns those of the reply. */
  synchronized double[] axes(Sdh.Axes command, double... values) throws IOException {
    double[] reply =
        binary && command.code != 0
            ? exchange(command, values)
            : Sdh.parse(
                ask(
                    command.word()
                        + (values.length == 0 ? "" : "=" + Sdh.format(values, command.isWhole()))));
    if (reply.length != Sdh.AXES || !Arrays.stream(reply).allMatch(Double::isFinite)) {
      throw new Garbled("no seven numbers in the reply to " + command.word());
    }
    return reply;
  }

  void close() {
    link.close();
  }

  private double[] exchange(Sdh.Axes command, double[] values) throws IOException {
    byte[] request = Sdh.packet(command.code, new int[] {values.length}, values, sealed);
    link.write(request, request.length);
    if (link.read() != command.code) {
      throw new Garbled("no reply to " + command.word());
    }
    byte[] reply = Sdh.readPacket(link, command.code);
    if (reply.length != 4 + Sdh.VALUE_BYTES + (sealed ? 2 : 0)
        || (sealed && !Crc.isSealed(reply, 0))) {
      throw new Garbled("a wrong length or checksum");
    } else if (reply[3] != 0) {
      throw refusal(command.word(), Byte.toUnsignedInt(reply[3]));
    }
    return Sdh.values(reply, 4);
  }

  private static RobotFault refusal(String command, int code) {
    return new RobotFault("it answers " + command + " with " + Sdh.error(code));
  }
}

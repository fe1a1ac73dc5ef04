package prehend.hardware.internal.ur;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import prehend.hardware.internal.Garbled;
import prehend.hardware.internal.Link;

/** The framing and the numbers of the Real-Time Data Exchange. All of it is big-endian. */
final class Rtde {
  static final int PORT = 30004;
  static final int PROGRAM_PORT = 30002;
  static final int DASHBOARD_PORT = 29999;
  static final double TOP_RATE = 500;
  static final int JOINTS = 6;

  static final byte PROTOCOL_VERSION = 'V';
  static final byte CONTROLLER_VERSION = 'v';
  static final byte OUTPUTS = 'O';
  static final byte INPUTS = 'I';
  static final byte START = 'S';
  static final byte PAUSE = 'P';
  static final byte DATA = 'U';
  static final byte TEXT = 'M';

  static final int MODE_POWER_OFF = 3;
  static final int MODE_IDLE = 5;
  static final int MODE_RUNNING = 7;
  static final int SAFETY_NORMAL = 1;
  static final int SAFETY_REDUCED = 2;
  static final int SAFETY_PROTECTIVE_STOP = 3;
  static final int PROGRAM_STOPPED = 1;
  static final int PROGRAM_PLAYING = 2;
  static final int PROGRAM_PAUSED = 4;

  private static final int HEADER = 3;
  static final int LONGEST = 16_384;

  private Rtde() {}

  static ByteBuffer buffer() {
    return ByteBuffer.allocate(LONGEST);
  }

  /** Starts a package in a buffer; put its payload next. */
  static ByteBuffer begin(ByteBuffer buffer, byte type) {
    return buffer.clear().putShort((short) 0).put(type);
  }

  /** Fills in the size, which counts the header too, and returns it. */
  static int finish(ByteBuffer buffer) {
    buffer.putShort(0, (short) buffer.position());
    return buffer.position();
  }

  /** Reads the next package, leaves its payload in the buffer and returns its type. */
  static byte receive(Link link, ByteBuffer buffer) throws IOException {
    int size = link.read() << 8 | link.read();
    int type = link.read();
    if (size < HEADER || size > LONGEST || "VvOISPUM".indexOf(type) < 0) {
      throw new Garbled("no RTDE package");
    }
    link.read(buffer.array(), buffer.arrayOffset(), size - HEADER);
    buffer.clear().limit(size - HEADER);
    return (byte) type;
  }

  /** The same package, unless fewer bytes are left of it. */
  static ByteBuffer holding(int bytes, ByteBuffer buffer) throws Garbled {
    if (buffer.remaining() < bytes) {
      throw new Garbled("a short RTDE package");
    }
    return buffer;
  }

  static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  /** The rest of a payload as text. */
  static String text(ByteBuffer buffer) {
    return StandardCharsets.US_ASCII.decode(buffer).toString();
  }
}

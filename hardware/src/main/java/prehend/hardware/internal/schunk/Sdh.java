package prehend.hardware.internal.schunk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import prehend.core.internal.Texts;
import prehend.hardware.internal.Link;

/** The SDH's protocol, in degrees. Its commands for all axes come as text or as binary packets. */
final class Sdh {
  static final int PORT = 23;
  static final int AXES = 7;

  /** The built-in model's joints, in the order of the axes. */
  static final List<String> JOINTS =
      List.of(
          "hand_spread", "finger2_1", "finger2_2", "thumb_1", "thumb_2", "finger1_1", "finger1_2");

  /** A first byte from here on marks a binary packet. */
  static final int BINARY = 0x80;

  static final int VALUE_BYTES = AXES * Float.BYTES;

  // Controllers.
  static final int POSE = 0;
  static final int VELOCITY_RAMP = 2;

  // States of an axis.
  static final int IDLE = 0;
  static final int POSITIONING = 1;
  static final int SPEED_MODE = 2;
  static final int NOT_INITIALISED = 3;
  static final int DISABLED = 6;

  // Errors.
  static final int TOO_FEW_PARAMETERS = 11;
  static final int UNKNOWN_COMMAND = 13;
  static final int BAD_FORMAT = 14;
  static final int INVALID_PARAMETER = 23;
  static final int OUT_OF_RANGE = 24;
  static final int BAD_INDEX = 26;
  static final int BAD_CRC = 33;

  private Sdh() {}

  /** A packet with a head of single bytes after its length, the values, and on RS-232 a CRC. */
  static byte[] packet(int code, int[] head, double[] values, boolean sealed) {
    int length = head.length + Float.BYTES * values.length + (sealed ? 2 : 0);
    ByteBuffer packet = Wire.of(2 + length).put((byte) code).put((byte) length);
    Arrays.stream(head).forEach(value -> packet.put((byte) value));
    Arrays.stream(values).forEach(value -> packet.putFloat((float) value));
    return sealed ? Crc.seal(Wire.bytes(packet), 0) : Wire.bytes(packet);
  }

  /** Reads the rest of a packet whose first byte has been read. */
  static byte[] readPacket(Link link, int code) throws IOException {
    int length = link.read();
    byte[] packet = Wire.bytes(Wire.of(2 + length).put((byte) code).put((byte) length));
    link.read(packet, 2, length);
    return packet;
  }

  static double[] values(byte[] packet, int offset) {
    return IntStream.range(0, AXES)
        .mapToDouble(axis -> Wire.over(packet).getFloat(offset + Float.BYTES * axis))
        .toArray();
  }

  /** Numbers between commas; NaN for each that is none. */
  static double[] parse(String text) {
    return Arrays.stream(text.split(",", -1))
        .map(String::strip)
        .mapToDouble(Texts::decimal)
        .toArray();
  }

  static String format(double[] values, boolean whole) {
    return Arrays.stream(values)
        .mapToObj(value -> String.format(Locale.ROOT, whole ? "%.0f" : "%.3f", value))
        .collect(Collectors.joining(","));
  }

  static String error(int code) {
    String meaning =
        switch (code) {
          case UNKNOWN_COMMAND -> "unknown command; check its firmware";
          case OUT_OF_RANGE -> "out of range";
          case 28 -> "an axis is disabled";
          case 29 -> "too hot; let it cool";
          case BAD_CRC -> "bad checksum; check its cable";
          default -> "see its manual";
        };
    return "error " + code + " (" + meaning + ")";
  }

  /** The commands for all axes, named as in the text form, with their binary codes or 0. */
  enum Axes {
    V(0x80),
    VEL(0x81),
    RVEL(0x82),
    POS(0x83),
    STATE(0x84),
    P(0x85),
    A(0x86),
    TPAP(0x8B),
    TVAV(0x8C),
    ILIM(0xA3),
    POWER(0xA4),
    VLIM(0),
    ALIM(0);

    final int code;

    Axes(int code) {
      this.code = code;
    }

    String word() {
      return Texts.word(this);
    }

    boolean isWhole() {
      return this == STATE || this == POWER;
    }
  }
}

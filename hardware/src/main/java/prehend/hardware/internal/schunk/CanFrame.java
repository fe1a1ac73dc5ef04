package prehend.hardware.internal.schunk;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A standard CAN frame, and its line in the slcan protocol. */
record CanFrame(int id, ByteBuffer data) {
  static final char END = '\r';
  static final char ERROR = 0x07;

  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final Pattern LINE =
      Pattern.compile("t([0-7]\\p{XDigit}{2})([0-8])(\\p{XDigit}*)");
  private static final int STAMP_DIGITS = 4;

  /** A frame of zeros, to be filled through {@link #data}. */
  static CanFrame of(int id, int length) {
    return new CanFrame(id, Wire.of(length));
  }

  static CanFrame ofBytes(int id, int... bytes) {
    CanFrame frame = of(id, bytes.length);
    Arrays.stream(bytes).forEach(value -> frame.data.put((byte) value));
    return frame;
  }

  /** The frame in a line without its end, if it is one. Some adapters append a time stamp. */
  static Optional<CanFrame> parse(CharSequence line) {
    Matcher parts = LINE.matcher(line);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int digits = 2 * Integer.parseInt(parts.group(2));
    String data = parts.group(3);
    return data.length() == digits || data.length() == digits + STAMP_DIGITS
        ? Optional.of(
            new CanFrame(
                Integer.parseInt(parts.group(1), 16), Wire.over(HEX.parseHex(data, 0, digits))))
        : Optional.empty();
  }

  static String lines(List<CanFrame> frames) {
    return frames.stream().map(CanFrame::line).collect(Collectors.joining());
  }

  String line() {
    return "t"
        + HEX.toHexDigits((short) id).substring(1)
        + length()
        + HEX.formatHex(Wire.bytes(data))
        + END;
  }

  int length() {
    return data.capacity();
  }

  int unsignedByte(int index) {
    return Byte.toUnsignedInt(data.get(index));
  }
}

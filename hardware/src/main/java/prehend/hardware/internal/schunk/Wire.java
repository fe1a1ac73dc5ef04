package prehend.hardware.internal.schunk;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Buffers in the byte order of all three devices, which is little-endian. */
final class Wire {
  private Wire() {}

  static ByteBuffer of(int size) {
    return over(new byte[size]);
  }

  /** A copy of all its bytes, wherever its position is. */
  static byte[] bytes(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.limit()];
    buffer.get(0, bytes);
    return bytes;
  }

  static ByteBuffer over(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}

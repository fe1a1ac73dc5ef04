package prehend.core.internal.mcap;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;

/** A growing buffer of little-endian values, laid out as both MCAP and ROS 1 messages have them. */
public final class Bytes {
  private ByteBuffer buffer = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);

  public Bytes clear() {
    buffer.clear();
    return this;
  }

  public int size() {
    return buffer.position();
  }

  public Bytes u8(int value) {
    room(1).put((byte) value);
    return this;
  }

  public Bytes u16(int value) {
    room(2).putShort((short) value);
    return this;
  }

  public Bytes u32(long value) {
    room(4).putInt((int) value);
    return this;
  }

  public Bytes u64(long value) {
    room(8).putLong(value);
    return this;
  }

  public Bytes f64(double value) {
    room(8).putDouble(value);
    return this;
  }

  /** A count, then the values. */
  public Bytes f64s(double[] values) {
    u32(values.length);
    int bytes = Double.BYTES * values.length;
    room(bytes).asDoubleBuffer().put(values);
    buffer.position(size() + bytes);
    return this;
  }

  /** A length, then UTF-8. */
  public Bytes string(String text) {
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    return u32(utf8.length).raw(utf8);
  }

  public Bytes raw(byte[] bytes) {
    room(bytes.length).put(bytes);
    return this;
  }

  public Bytes raw(Bytes other) {
    return raw(other, 0, other.size());
  }

  public Bytes raw(Bytes other, int from, int to) {
    room(to - from).put(other.array(), from, to - from);
    return this;
  }

  /** A length, then the bytes: an MCAP map or array. */
  Bytes sized(Bytes other) {
    return u32(other.size()).raw(other);
  }

  /** An MCAP record. */
  Bytes record(int opcode, Bytes content) {
    return u8(opcode).u64(content.size()).raw(content);
  }

  long crc() {
    CRC32 crc = new CRC32();
    crc.update(array(), 0, size());
    return crc.getValue();
  }

  @SuppressWarnings("ByteBufferBackingArray")
  byte[] array() {
    return buffer.array();
  }

  /** Reads what {@link #string} wrote. */
  public static String readString(ByteBuffer in) {
    return new String(readRaw(in, readCount(in, 1)), StandardCharsets.UTF_8);
  }

  /** Reads what {@link #f64s} wrote. */
  public static double[] readF64s(ByteBuffer in) {
    double[] values = new double[readCount(in, Double.BYTES)];
    Arrays.setAll(values, i -> in.getDouble());
    return values;
  }

  /** Reads the count of an array, which must fit in what is left. */
  public static int readCount(ByteBuffer in, int bytesEach) {
    int count = in.getInt();
    if (count < 0 || count > in.remaining() / bytesEach) {
      throw new BufferUnderflowException();
    }
    return count;
  }

  public static byte[] readRaw(ByteBuffer in, long length) {
    if (length < 0 || length > in.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] bytes = new byte[(int) length];
    in.get(bytes);
    return bytes;
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      ByteBuffer larger = ByteBuffer.allocate(Math.max(2 * buffer.capacity(), size() + bytes));
      buffer = larger.order(ByteOrder.LITTLE_ENDIAN).put(buffer.flip());
    }
    return buffer;
  }
}

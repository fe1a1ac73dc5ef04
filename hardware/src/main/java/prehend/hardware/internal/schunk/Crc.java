package prehend.hardware.internal.schunk;

import java.util.stream.IntStream;

/**
 * The checksum of the SDH and its tactile controller. It is no standard CRC-16: the table is that
 * of polynomial 0x1021 with the top bit first, yet the register shifts right.
 */
final class Crc {
  private static final int POLYNOMIAL = 0x1021;
  private static final int[] TABLE = IntStream.range(0, 256).map(Crc::entry).toArray();

  private Crc() {}

  static int of(byte[] bytes, int from, int to) {
    int crc = 0xFFFF;
    for (int i = from; i < to; i++) {
      crc = (crc >>> 8) ^ TABLE[(crc ^ bytes[i]) & 0xFF];
    }
    return crc;
  }

  /** Overwrites a packet's last two bytes with the checksum of those before, and returns it. */
  static byte[] seal(byte[] packet, int from) {
    int end = packet.length - 2;
    Wire.over(packet).putChar(end, (char) of(packet, from, end));
    return packet;
  }

  static boolean isSealed(byte[] packet, int from) {
    int end = packet.length - 2;
    return Wire.over(packet).getChar(end) == of(packet, from, end);
  }

  private static int entry(int index) {
    int value = index << 8;
    for (int bit = 0; bit < 8; bit++) {
      value = (value << 1) ^ ((value & 0x8000) == 0 ? 0 : POLYNOMIAL);
    }
    return value & 0xFFFF;
  }
}

package prehend.hardware.internal.schunk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import prehend.hardware.internal.Garbled;
import prehend.hardware.internal.Link;

/** A packet of the DSACON32m tactile controller. */
record DsaPacket(int id, ByteBuffer payload, boolean intact) {
  static final int PORT = 13_000;

  // Ids.
  static final int FRAME = 0x00;
  static final int CONTROLLER = 0x01;
  static final int SENSOR = 0x02;
  static final int ACQUISITION = 0x03;
  static final int MATRIX = 0x0B;

  // Flags of an acquisition; a frame has the second too.
  static final int ON = 0x80;
  static final int RLE = 0x01;

  /** Frames a second, whatever rate is asked for. */
  static final int RATE = 30;

  static final int FULL_COUNT = 0xFFF;

  private static final int PREAMBLE = 0xAA;
  private static final int PREAMBLE_BYTES = 3;
  private static final int HEAD_BYTES = 3;
  private static final int MOST_BYTES = 4096;
  private static final int LONGEST_RUN = 15;
  private static final int RUN_SHIFT = 12;
  private static final int FRAME_HEAD = 5;

  /** An empty payload has no CRC. */
  static byte[] write(int id, byte[] payload) {
    ByteBuffer packet =
        Wire.of(PREAMBLE_BYTES + HEAD_BYTES + payload.length + (payload.length == 0 ? 0 : 2));
    IntStream.range(0, PREAMBLE_BYTES).forEach(i -> packet.put((byte) PREAMBLE));
    packet.put((byte) id).putChar((char) payload.length).put(payload);
    return payload.length == 0 ? Wire.bytes(packet) : Crc.seal(Wire.bytes(packet), PREAMBLE_BYTES);
  }

  /** Skips what comes before the next preamble, such as the noise after power-up. */
  static DsaPacket read(Link link) throws IOException {
    int id = link.read();
    for (int run = 0, skipped = 0; run < PREAMBLE_BYTES || id == PREAMBLE; id = link.read()) {
      run = id == PREAMBLE ? run + 1 : 0;
      if (++skipped > MOST_BYTES) {
        throw new Garbled("no start of a packet");
      }
    }
    int size = link.read() | link.read() << 8;
    if (size == 0 || size > MOST_BYTES) {
      return new DsaPacket(id, Wire.of(0), size == 0);
    }
    byte[] bytes = Wire.bytes(Wire.of(HEAD_BYTES + size + 2).put((byte) id).putChar((char) size));
    link.read(bytes, HEAD_BYTES, size + 2);
    return new DsaPacket(
        id,
        Wire.over(Arrays.copyOfRange(bytes, HEAD_BYTES, HEAD_BYTES + size)),
        Crc.isSealed(bytes, 0));
  }

  /** The payload of a frame. With RLE a word has a repeat count above its value. */
  static byte[] frame(int millis, int[] cells, boolean compressed) {
    ByteBuffer payload =
        Wire.of(FRAME_HEAD + 2 * cells.length).putInt(millis).put((byte) (compressed ? RLE : 0));
    for (int first = 0, run = 1; first < cells.length; first += run) {
      run = 1;
      while (compressed
          && run < LONGEST_RUN
          && first + run < cells.length
          && cells[first + run] == cells[first]) {
        run++;
      }
      payload.putChar((char) ((compressed ? run << RUN_SHIFT : 0) | cells[first]));
    }
    return Arrays.copyOf(Wire.bytes(payload), payload.position());
  }

  /** Overwrites the cells with this frame's, and says whether it has just so many. */
  boolean cells(int[] cells) {
    if (payload.limit() < FRAME_HEAD || (payload.limit() - FRAME_HEAD) % 2 != 0) {
      return false;
    }
    boolean compressed = (payload.get(FRAME_HEAD - 1) & RLE) != 0;
    int count = 0;
    for (int at = FRAME_HEAD; at < payload.limit(); at += 2) {
      int word = payload.getChar(at);
      int end = count + (compressed ? word >> RUN_SHIFT : 1);
      if (end > cells.length) {
        return false;
      }
      Arrays.fill(cells, count, end, compressed ? word & FULL_COUNT : word);
      count = end;
    }
    return count == cells.length;
  }
}

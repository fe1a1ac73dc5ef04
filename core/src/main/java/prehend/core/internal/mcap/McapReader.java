package prehend.core.internal.mcap;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import prehend.core.io.InputException;

/** Reads an uncompressed MCAP file from its start, up to its last whole record. */
public final class McapReader implements AutoCloseable {
  private static final int LARGEST_RECORD = 256 << 20;
  private static final ByteBuffer NOTHING = ByteBuffer.allocate(0);

  private final Path file;
  private final InputStream in;
  private final Map<Short, String> topics = new HashMap<>();
  private final Map<String, Map<String, String>> metadata = new HashMap<>();
  private final Map<String, byte[]> attachments = new TreeMap<>();
  private ByteBuffer chunk = NOTHING;
  private boolean ended;
  private boolean whole;

  /** A file that is no MCAP is an input error. */
  public McapReader(Path file) {
    this.file = file;
    try {
      in = new BufferedInputStream(Files.newInputStream(file));
      if (!Arrays.equals(in.readNBytes(Mcap.MAGIC.length), Mcap.MAGIC)) {
        in.close();
        throw new InputException(file, "this is not an MCAP file", "Name a run's run.mcap");
      }
    } catch (IOException e) {
      throw unreadable();
    }
  }

  /** The next message in the file's order, or null at the end. */
  public @Nullable Message next() {
    try {
      Message message = null;
      while (message == null && (chunk.hasRemaining() || !ended)) {
        message = chunk.hasRemaining() ? nextInChunk() : nextInFile();
      }
      return message;
    } catch (BufferUnderflowException e) {
      throw damaged();
    } catch (IOException e) {
      throw unreadable();
    }
  }

  /** A metadata record among those read so far; empty if there is none. */
  public Map<String, String> metadata(String name) {
    return metadata.getOrDefault(name, Map.of());
  }

  /** The attachments read so far, by name. */
  public Map<String, byte[]> attachments() {
    return Collections.unmodifiableMap(attachments);
  }

  /** Whether the end of the data has been read, as opposed to a cut. */
  public boolean isWhole() {
    return whole;
  }

  /** The error for content that makes no sense. */
  public InputException damaged() {
    return new InputException(file, "this log is damaged", "Copy it again from where it was made");
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw unreadable();
    }
  }

  private @Nullable Message nextInFile() throws IOException {
    ByteBuffer prefix = wrap(in.readNBytes(Mcap.PREFIX_BYTES));
    // After a power cut, a file may end in zeros.
    int opcode = prefix.remaining() < Mcap.PREFIX_BYTES ? 0 : prefix.get();
    whole = opcode == Mcap.DATA_END;
    ended = whole || opcode == 0;
    if (ended) {
      return null;
    }
    long length = prefix.getLong();
    if (length < 0 || length > LARGEST_RECORD) {
      throw damaged();
    }
    ByteBuffer content = wrap(in.readNBytes((int) length));
    ended = content.remaining() < length;
    if (opcode == Mcap.CHUNK) {
      openChunk(content);
      return null;
    }
    return ended ? null : take(opcode, content);
  }

  /** A chunk that was cut cannot be checked, but its whole records count. */
  private void openChunk(ByteBuffer content) {
    try {
      Bytes.readRaw(content, 3 * Long.BYTES);
      long expected = Integer.toUnsignedLong(content.getInt());
      if (!Bytes.readString(content).isEmpty()) {
        throw new InputException(file, "this log is compressed", "Use it as Prehend wrote it");
      }
      content.getLong();
      CRC32 crc = new CRC32();
      crc.update(content.duplicate());
      if (!ended && expected != 0 && crc.getValue() != expected) {
        throw damaged();
      }
      chunk = content;
    } catch (BufferUnderflowException e) {
      if (!ended) {
        throw e;
      }
    }
  }

  private @Nullable Message nextInChunk() {
    int opcode;
    ByteBuffer content;
    try {
      opcode = chunk.get();
      content = wrap(Bytes.readRaw(chunk, chunk.getLong()));
    } catch (BufferUnderflowException e) {
      if (!ended) {
        throw e;
      }
      chunk = NOTHING;
      return null;
    }
    return take(opcode, content);
  }

  private @Nullable Message take(int opcode, ByteBuffer content) {
    switch (opcode) {
      case Mcap.MESSAGE -> {
        String topic = topics.getOrDefault(content.getShort(), "");
        content.getInt();
        long nanos = content.getLong();
        content.getLong();
        return new Message(topic, nanos, content);
      }
      case Mcap.CHANNEL -> {
        short id = content.getShort();
        content.getShort();
        topics.put(id, Bytes.readString(content));
      }
      case Mcap.METADATA -> takeMetadata(content);
      case Mcap.ATTACHMENT -> takeAttachment(content);
      default -> {}
    }
    return null;
  }

  private void takeMetadata(ByteBuffer content) {
    Map<String, String> entries = new LinkedHashMap<>();
    metadata.put(Bytes.readString(content), entries);
    ByteBuffer pairs = wrap(Bytes.readRaw(content, content.getInt()));
    while (pairs.hasRemaining()) {
      entries.put(Bytes.readString(pairs), Bytes.readString(pairs));
    }
  }

  private void takeAttachment(ByteBuffer content) {
    Bytes.readRaw(content, 2 * Long.BYTES);
    String name = Bytes.readString(content);
    Bytes.readString(content);
    attachments.put(name, Bytes.readRaw(content, content.getLong()));
    CRC32 crc = new CRC32();
    crc.update(content.duplicate().flip());
    if (content.getInt() != (int) crc.getValue()) {
      throw damaged();
    }
  }

  private InputException unreadable() {
    return new InputException(file, "cannot be read", "Check the path and its permissions");
  }

  private static ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** A message, whose data lies between the buffer's position and its limit. */
  public record Message(String topic, long nanos, ByteBuffer data) {}
}

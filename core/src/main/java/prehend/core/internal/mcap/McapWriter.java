package prehend.core.internal.mcap;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/** Writes an MCAP file in uncompressed chunks, with every index and checksum. */
public final class McapWriter implements AutoCloseable {
  private static final int CHUNK_BYTES = 1 << 18;
  private static final int MESSAGE_HEAD_BYTES = 2 + 4 + 8 + 8;
  private static final int FOOTER_BYTES = 8 + 8 + 4;
  private static final String ANY_FILE = "application/octet-stream";

  private final OutputStream out;
  private final CRC32 crc = new CRC32();
  private final List<Channel> channels = new ArrayList<>();
  private final Map<Schema, Integer> schemas = new HashMap<>();
  private final Map<Integer, Group> summary = new TreeMap<>();
  private final Bytes chunk = new Bytes();
  private final Span all = new Span();
  private Span inChunk = new Span();
  private long position;

  /** The writer closes the stream. */
  public McapWriter(OutputStream out, String library) throws IOException {
    this.out = out;
    write(new Bytes().raw(Mcap.MAGIC).record(Mcap.HEADER, new Bytes().string("").string(library)));
  }

  /** Declares a topic and returns its channel. */
  public int channel(String topic, Schema schema) throws IOException {
    if (!schemas.containsKey(schema)) {
      schemas.put(schema, schemas.size() + 1);
      Bytes content = new Bytes().u16(schemas.size()).string(schema.name).string(schema.encoding);
      declare(Mcap.SCHEMA, content.string(schema.text));
    }
    Bytes content = new Bytes().u16(channels.size()).u16(schemas.getOrDefault(schema, 0));
    declare(Mcap.CHANNEL, content.string(topic).string(schema.messageEncoding).u32(0));
    channels.add(new Channel());
    return channels.size() - 1;
  }

  public void metadata(String name, Map<String, String> entries) throws IOException {
    Bytes map = new Bytes();
    entries.forEach((key, value) -> map.string(key).string(value));
    Bytes index = place(Mcap.METADATA, new Bytes().string(name).sized(map));
    summarise(Mcap.METADATA_INDEX, index.string(name));
  }

  public void attachment(String name, byte[] data) throws IOException {
    Bytes content = new Bytes().u64(0).u64(0).string(name).string(ANY_FILE);
    content.u64(data.length).raw(data);
    Bytes index = place(Mcap.ATTACHMENT, content.u32(content.crc()));
    summarise(
        Mcap.ATTACHMENT_INDEX, index.u64(0).u64(0).u64(data.length).string(name).string(ANY_FILE));
  }

  public void message(int channelId, long nanos, Bytes data) throws IOException {
    Channel channel = channels.get(channelId);
    channel.index.u64(nanos).u64(chunk.size());
    chunk.u8(Mcap.MESSAGE).u64(MESSAGE_HEAD_BYTES + (long) data.size());
    chunk.u16(channelId).u32(channel.messages++).u64(nanos).u64(nanos).raw(data);
    all.add(nanos);
    inChunk.add(nanos);
    if (chunk.size() >= CHUNK_BYTES) {
      flush();
    }
  }

  /** Ends the chunk and hands it to the stream. */
  public void flush() throws IOException {
    if (inChunk.count == 0) {
      return;
    }
    long start = position;
    Bytes head = new Bytes().u64(inChunk.first).u64(inChunk.last).u64(chunk.size());
    head.u32(chunk.crc()).string("").u64(chunk.size());
    write(new Bytes().u8(Mcap.CHUNK).u64((long) head.size() + chunk.size()).raw(head));
    write(chunk);
    Bytes indexes = new Bytes();
    Bytes offsets = new Bytes();
    for (int id = 0; id < channels.size(); id++) {
      Bytes entries = channels.get(id).index;
      if (entries.size() > 0) {
        offsets.u16(id).u64(position + indexes.size());
        indexes.record(Mcap.MESSAGE_INDEX, new Bytes().u16(id).sized(entries));
        entries.clear();
      }
    }
    Bytes index = new Bytes().u64(inChunk.first).u64(inChunk.last).u64(start).u64(position - start);
    index.sized(offsets).u64(indexes.size()).string("").u64(chunk.size()).u64(chunk.size());
    summarise(Mcap.CHUNK_INDEX, index);
    write(indexes);
    chunk.clear();
    inChunk = new Span();
  }

  /** Writes the summary. Without this, a file still reads from its start. */
  @Override
  public void close() throws IOException {
    try (out) {
      flush();
      write(new Bytes().record(Mcap.DATA_END, new Bytes().u32(crc.getValue())));
      summarise(Mcap.STATISTICS, statistics());
      Bytes tail = new Bytes();
      Bytes offsets = new Bytes();
      summary.forEach(
          (opcode, group) -> {
            Bytes where = new Bytes().u8(opcode).u64(position + tail.size());
            offsets.record(Mcap.SUMMARY_OFFSET, where.u64(group.records.size()));
            tail.raw(group.records);
          });
      long offsetsStart = position + tail.size();
      tail.raw(offsets).u8(Mcap.FOOTER).u64(FOOTER_BYTES).u64(position).u64(offsetsStart);
      write(tail.u32(tail.crc()).raw(Mcap.MAGIC));
    }
  }

  private Bytes statistics() {
    Bytes counts = new Bytes();
    for (int id = 0; id < channels.size(); id++) {
      counts.u16(id).u64(channels.get(id).messages);
    }
    Bytes statistics = new Bytes().u64(all.count).u16(schemas.size()).u32(channels.size());
    for (int opcode : new int[] {Mcap.ATTACHMENT_INDEX, Mcap.METADATA_INDEX, Mcap.CHUNK_INDEX}) {
      statistics.u32(summary.getOrDefault(opcode, new Group()).count);
    }
    return statistics.u64(all.first).u64(all.last).sized(counts);
  }

  private void declare(int opcode, Bytes content) throws IOException {
    write(new Bytes().record(opcode, content));
    summarise(opcode, content);
  }

  /** Writes a record, and returns its offset and length, with which its index starts. */
  private Bytes place(int opcode, Bytes content) throws IOException {
    Bytes record = new Bytes().record(opcode, content);
    Bytes place = new Bytes().u64(position).u64(record.size());
    write(record);
    return place;
  }

  private void summarise(int opcode, Bytes content) {
    Group group = summary.computeIfAbsent(opcode, key -> new Group());
    group.records.record(opcode, content);
    group.count++;
  }

  private void write(Bytes bytes) throws IOException {
    out.write(bytes.array(), 0, bytes.size());
    crc.update(bytes.array(), 0, bytes.size());
    position += bytes.size();
  }

  /** A kind of message: its name, its definition, and the encodings of the two. */
  public record Schema(String name, String encoding, String text, String messageEncoding) {}

  private static final class Channel {
    final Bytes index = new Bytes();
    long messages;
  }

  private static final class Group {
    final Bytes records = new Bytes();
    int count;
  }

  private static final class Span {
    long first;
    long last;
    long count;

    void add(long nanos) {
      first = count == 0 ? nanos : Math.min(first, nanos);
      last = Math.max(last, nanos);
      count++;
    }
  }
}

package prehend.tests.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import prehend.core.internal.mcap.Bytes;
import prehend.core.internal.mcap.McapReader;
import prehend.core.internal.mcap.McapWriter;

/** A log taken apart, so that it can be written again with wrong content and right checksums. */
record LogParts(Map<String, String> header, List<Message> messages) {
  private static final String FORMAT = "prehend-run";

  record Message(String topic, long nanos, byte[] data) {}

  static LogParts read(Path file) {
    List<Message> messages = new ArrayList<>();
    try (McapReader reader = new McapReader(file)) {
      for (var next = reader.next(); next != null; next = reader.next()) {
        byte[] data = Bytes.readRaw(next.data(), next.data().remaining());
        messages.add(new Message(next.topic(), next.nanos(), data));
      }
      return new LogParts(new TreeMap<>(reader.metadata(FORMAT)), messages);
    }
  }

  void write(Path file) throws IOException {
    Map<String, Integer> channels = new HashMap<>();
    try (McapWriter writer = new McapWriter(Files.newOutputStream(file), "")) {
      writer.metadata(FORMAT, header);
      for (Message message : messages) {
        if (!channels.containsKey(message.topic)) {
          channels.put(
              message.topic, writer.channel(message.topic, new McapWriter.Schema("", "", "", "")));
        }
        writer.message(channels.get(message.topic), message.nanos, new Bytes().raw(message.data));
      }
    }
  }
}

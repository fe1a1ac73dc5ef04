package prehend.core.log;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import prehend.core.io.InputException;
import prehend.core.io.IoErrors;
import prehend.core.log.internal.BackgroundStream;
import prehend.core.log.internal.Bytes;
import prehend.core.log.internal.McapWriter;
import prehend.core.log.internal.McapWriter.Schema;

/** A log's open file. If the disk fails, the log ends there and the robot goes on. */
final class LogFile {
  private final Path path;
  private final OutputStream stream;
  private final McapWriter mcap;
  private final Map<String, Integer> channels = new HashMap<>();
  private @Nullable InputException failure;
  private boolean closed;

  LogFile(Path path) throws IOException {
    this.path = path;
    stream = new BackgroundStream(new FileOutputStream(path.toFile()));
    mcap = new McapWriter(stream, "prehend");
  }

  /** For what comes before the first message; an error here is the caller's to report. */
  McapWriter preamble() {
    return mcap;
  }

  void declare(String topic, Schema schema) throws IOException {
    channels.put(topic, mcap.channel(topic, schema));
  }

  synchronized void write(String topic, double time, Bytes message) {
    try {
      if (!closed) {
        mcap.message(Objects.requireNonNull(channels.get(topic)), Topics.nanos(time), message);
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  synchronized void flush() {
    try {
      if (!closed) {
        mcap.flush();
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  /** Returns why the log is not whole, if it is not. */
  synchronized Optional<InputException> close() {
    try {
      if (closed) {
        stream.close();
      } else {
        closed = true;
        mcap.close();
      }
    } catch (IOException e) {
      fail(e);
    }
    return Optional.ofNullable(failure);
  }

  private void fail(IOException error) {
    failure = IoErrors.cannotWrite(path, error);
    closed = true;
  }
}

package prehend.core.internal.log;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import prehend.core.internal.IoErrors;
import prehend.core.internal.mcap.Bytes;
import prehend.core.internal.mcap.McapWriter;
import prehend.core.internal.mcap.McapWriter.Schema;
import prehend.core.io.InputException;

/**
 * An MCAP file whose messages a thread of its own encodes and writes, so that neither delays a
 * control cycle. A disk that fails never stops the robot: the log ends there, and closing says why.
 */
final class LogFile {
  /** So many batches may wait for a slow disk before the caller does. */
  private static final int BACKLOG = 32;

  private static final int BATCH_BYTES = 1 << 18;

  /** A message is the bytes of its batch from one offset to another, or else yet to be made. */
  private record Message(
      int channel, double time, int from, int to, @Nullable UnaryOperator<Bytes> encoder) {}

  private record Batch(Bytes bytes, List<Message> messages) {}

  private final Path path;
  private final OutputStream stream;
  private final McapWriter mcap;
  private final Map<String, Integer> channels = new HashMap<>();
  private final Semaphore room = new Semaphore(BACKLOG);
  private final Queue<Batch> spare = new ConcurrentLinkedQueue<>();
  private final ExecutorService writer = Executors.newSingleThreadExecutor(LogFile::daemon);
  private final JsonText text = new JsonText();
  private final Bytes content = new Bytes();
  private Batch batch = newBatch();
  private volatile @Nullable InputException failure;
  private boolean closed;

  LogFile(Path path) throws IOException {
    this.path = path;
    stream = new FileOutputStream(path.toFile());
    mcap = new McapWriter(stream, "prehend");
  }

  /** For what comes before the first flush, as topics must too. */
  McapWriter preamble() {
    return mcap;
  }

  void declare(String topic, Schema schema) throws IOException {
    channels.put(topic, mcap.channel(topic, schema));
  }

  synchronized void write(String topic, double time, Bytes message) {
    int from = batch.bytes.size();
    batch.bytes.raw(message);
    batch.messages.add(new Message(channel(topic), time, from, batch.bytes.size(), null));
    if (batch.bytes.size() > BATCH_BYTES) {
      flush();
    }
  }

  /** The encoder runs later and on another thread, so it must read nothing that changes. */
  synchronized void writeLater(String topic, double time, UnaryOperator<Bytes> encoder) {
    batch.messages.add(new Message(channel(topic), time, 0, 0, encoder));
  }

  /** The same for JSON. */
  void writeJsonLater(String topic, double time, UnaryOperator<JsonText> json) {
    writeLater(topic, time, out -> json.apply(text).drainTo(out));
  }

  /** Hands over what is new. */
  synchronized void flush() {
    Batch full = batch;
    batch = Objects.requireNonNullElseGet(spare.poll(), LogFile::newBatch);
    if (!closed) {
      room.acquireUninterruptibly();
      writer.execute(() -> deliver(full));
    }
  }

  /** Returns what went wrong with the disk, if anything did. */
  synchronized Optional<InputException> close() {
    if (!closed) {
      flush();
      closed = true;
      room.acquireUninterruptibly(BACKLOG);
      writer.shutdown();
      try (stream) {
        if (failure == null) {
          mcap.close();
        }
      } catch (IOException e) {
        failure = IoErrors.cannotWrite(path, e);
      }
    }
    return Optional.ofNullable(failure);
  }

  private void deliver(Batch full) {
    try {
      // Nothing may follow a gap, or the log would read as damaged and not as cut off.
      if (failure == null) {
        for (Message message : full.messages) {
          mcap.message(message.channel, Topics.nanos(message.time), encode(message, full.bytes));
        }
        mcap.flush();
      }
    } catch (IOException e) {
      failure = IoErrors.cannotWrite(path, e);
    } catch (RuntimeException e) {
      failure =
          new InputException(path, "a message cannot be logged (" + e + ")", "Mend its source");
    } finally {
      full.bytes.clear();
      full.messages.clear();
      spare.add(full);
      room.release();
    }
  }

  private Bytes encode(Message message, Bytes bytes) {
    return message.encoder == null
        ? content.clear().raw(bytes, message.from, message.to)
        : message.encoder.apply(content);
  }

  private int channel(String topic) {
    return Objects.requireNonNull(channels.get(topic));
  }

  private static Batch newBatch() {
    return new Batch(new Bytes(), new ArrayList<>());
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "log");
    thread.setDaemon(true);
    return thread;
  }
}

package prehend.core.log.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Writes on a thread of its own, so that a slow disk delays no control cycle. */
public final class BackgroundStream extends OutputStream {
  /** Once this many writes are waiting, the next one waits too. */
  private static final int BACKLOG = 256;

  private final OutputStream out;
  private final Semaphore room = new Semaphore(BACKLOG);
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "log");
            thread.setDaemon(true);
            return thread;
          });
  private volatile @Nullable IOException failure;

  public BackgroundStream(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int octet) throws IOException {
    write(new byte[] {(byte) octet}, 0, 1);
  }

  /** Throws what an earlier write met. */
  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    throwFailure();
    byte[] copy = Arrays.copyOfRange(bytes, offset, offset + length);
    room.acquireUninterruptibly();
    writer.execute(() -> deliver(copy));
  }

  /** Waits until all is written. */
  @Override
  public void close() throws IOException {
    room.acquireUninterruptibly(BACKLOG);
    room.release(BACKLOG);
    writer.shutdown();
    out.close();
    throwFailure();
  }

  private void deliver(byte[] bytes) {
    try {
      // Nothing may follow a gap, or the log would read as damaged and not as cut off.
      if (failure == null) {
        out.write(bytes);
      }
    } catch (IOException e) {
      failure = e;
    } finally {
      room.release();
    }
  }

  private void throwFailure() throws IOException {
    IOException met = failure;
    if (met != null) {
      throw new IOException(met.getMessage(), met);
    }
  }
}

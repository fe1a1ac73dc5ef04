package prehend.hardware.internal.emulator;

import java.io.FilterInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.random.RandomGenerator;
import prehend.hardware.internal.Link;
import prehend.hardware.internal.Threads;

/** One connection to an emulator. Sending never blocks, and suffers the injected faults. */
public final class Client {
  /** A client that lets this many packets pile up has stopped reading, and is dropped. */
  private static final int MOST_WAITING = 8192;

  private static final double BETWEEN_PARTS = 0.0003;
  private static final Packet LAST = new Packet(new byte[0], 0);

  private final Link link;
  private final Faults faults;
  private final RandomGenerator random;
  private final BlockingQueue<Packet> waiting = new ArrayBlockingQueue<>(MOST_WAITING);

  Client(Socket socket, Faults faults, RandomGenerator random) throws IOException {
    socket.setTcpNoDelay(true);
    this.faults = faults;
    this.random = random;
    link = new Link(new Deaf(socket), socket.getOutputStream(), socket);
    Threads.start("sender", this::deliver);
  }

  /** For reading what the client sends. */
  public Link link() {
    return link;
  }

  /** Sends a packet, which must not be changed afterwards. */
  public void send(byte[] packet) {
    if (!faults.silences() && !waiting.offer(new Packet(packet, System.nanoTime()))) {
      close();
    }
  }

  public void send(String text) {
    send(text.getBytes(StandardCharsets.US_ASCII));
  }

  /** Closes the connection once all that waits has been sent. */
  void finish() {
    if (!waiting.offer(LAST)) {
      close();
    }
  }

  void close() {
    link.close();
  }

  private void deliver() {
    try {
      for (Packet packet = waiting.take(); packet.bytes.length > 0; packet = waiting.take()) {
        double delay = faults.delay + faults.jitter * random.nextDouble();
        Threads.sleepUntil(packet.sentAt + (long) (delay * 1e9));
        transmit(faults.corrupts() ? garbled(packet.bytes) : packet.bytes);
      }
    } catch (IOException | InterruptedException gone) {
      // Closing tells the client's own thread.
    } finally {
      close();
    }
  }

  private void transmit(byte[] bytes) throws IOException {
    int first = faults.split && bytes.length > 1 ? random.nextInt(1, bytes.length) : bytes.length;
    link.write(bytes, first);
    if (first < bytes.length) {
      Threads.sleep(BETWEEN_PARTS);
      link.write(Arrays.copyOfRange(bytes, first, bytes.length), bytes.length - first);
    }
  }

  private byte[] garbled(byte[] bytes) {
    byte[] noise = new byte[bytes.length];
    random.nextBytes(noise);
    return noise;
  }

  private record Packet(byte[] bytes, long sentAt) {}

  /** Loses what arrives while the link is silenced. */
  private final class Deaf extends FilterInputStream {
    Deaf(Socket socket) throws IOException {
      super(socket.getInputStream());
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      while (count > 0 && faults.silences()) {
        count = in.read(bytes, offset, length);
      }
      return count;
    }
  }
}

package prehend.hardware.internal.schunk;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import prehend.hardware.Pulse;
import prehend.hardware.internal.Garbled;
import prehend.hardware.internal.Link;
import prehend.hardware.internal.Threads;

/** The master's side of a CAN bus behind an slcan adapter. It asks all its nodes at once. */
final class CanBus {
  /** The adapter's codes for bit rates, from S0 on [kbit/s]. */
  static final List<Integer> BIT_RATES = List.of(10, 20, 50, 100, 125, 250, 500, 800, 1000);

  private static final double BOOT_TIME = 3;
  private static final double SDO_TIME = 1;
  private static final int CHECK_MILLIS = 50;
  private static final int LONGEST_LINE = 32;

  private final Pulse pulse;
  private final Link link;
  private final List<Integer> nodes;
  private final Consumer<CanFrame> listener;
  private final Map<Integer, CanFrame> latest = new HashMap<>();
  private final StringBuilder line = new StringBuilder();
  private volatile boolean booted;

  /** The listener gets every frame, on the bus's own thread, once the nodes have booted. */
  CanBus(Pulse pulse, Link link, List<Integer> nodes, Consumer<CanFrame> listener) {
    this.pulse = pulse;
    this.link = link;
    this.nodes = nodes;
    this.listener = listener;
  }

  /** Opens the adapter, some of which never answer, and resets the nodes' communication. */
  void open(int kilobits) throws IOException {
    Threads.repeat(pulse, this::receive);
    link.write("C\rS" + BIT_RATES.indexOf(kilobits) + "\rO\r");
    command(CanOpen.RESET_COMMUNICATION);
    for (int node : nodes) {
      await(CanOpen.HEARTBEAT, node, BOOT_TIME, CanOpen::isBootUp);
    }
    booted = true;
  }

  /** Sends an NMT command to each node, and to no other on the bus. */
  void command(int command) throws IOException {
    send(nodes.stream().map(node -> CanFrame.ofBytes(CanOpen.NMT, command, node)).toList());
  }

  void send(List<CanFrame> frames) throws IOException {
    link.write(CanFrame.lines(frames));
  }

  /** Reads an object of up to four bytes from each node. */
  int[] read(int object) throws IOException {
    return exchange(CanOpen.SDO_READ, object, node -> 0);
  }

  void write(int object, int bytes, int value) throws IOException {
    write(object, bytes, node -> value);
  }

  void write(int object, int bytes, IntUnaryOperator valueOfNode) throws IOException {
    exchange(
        CanOpen.sized(CanOpen.SDO_WRITE, bytes),
        object,
        node -> CanOpen.cut(valueOfNode.applyAsInt(node), bytes));
  }

  void close() {
    try {
      link.write("C\r");
    } catch (IOException alreadyGone) {
      // An adapter that is gone needs no closing.
    }
    link.close();
  }

  private int[] exchange(int command, int object, IntUnaryOperator value) throws IOException {
    long start = System.nanoTime();
    synchronized (this) {
      latest.clear();
    }
    send(
        nodes.stream()
            .map(
                node ->
                    CanOpen.sdo(
                        CanOpen.SDO_REQUEST + node, command, object, value.applyAsInt(node)))
            .toList());
    int[] values = nodes.stream().mapToInt(node -> reply(node, object)).toArray();
    pulse.answered((System.nanoTime() - start) / 1e9);
    return values;
  }

  private int reply(int node, int object) {
    CanFrame reply =
        await(
            CanOpen.SDO_REPLY,
            node,
            SDO_TIME,
            frame -> frame.length() == 8 && CanOpen.object(frame) == object);
    int command = reply.unsignedByte(0);
    if (command == CanOpen.SDO_ABORT) {
      throw pulse.fail(
          String.format(
              Locale.ROOT,
              "node %d refuses object %s with code %08X. Check that it is a drive of an LWA",
              node,
              CanOpen.name(object),
              reply.data().getInt(4)));
    }
    return CanOpen.cut(reply.data().getInt(4), 4 - (command >> 2 & 3));
  }

  private synchronized CanFrame await(
      int service, int node, double seconds, Predicate<CanFrame> wanted) {
    long deadline = System.nanoTime() + (long) (seconds * 1e9);
    CanFrame frame = latest.get(service + node);
    while (frame == null || !wanted.test(frame)) {
      pulse.check();
      if (System.nanoTime() - deadline > 0) {
        throw pulse.fail(
            "node "
                + node
                + " does not answer. Check the arm's power, the bit rate, the nodes and the bus's terminators");
      }
      try {
        wait(CHECK_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw pulse.fail("the program was interrupted");
      }
      frame = latest.get(service + node);
    }
    return frame;
  }

  /** Silence is for others to judge, and an adapter may start in the middle of a line. */
  private void receive() throws IOException {
    int next;
    try {
      next = link.read();
    } catch (InterruptedIOException quiet) {
      pulse.check();
      return;
    }
    if (next == CanFrame.END || next == CanFrame.ERROR) {
      Optional<CanFrame> frame = CanFrame.parse(line);
      requireSound(frame.isPresent() || line.isEmpty() || line.charAt(0) != 't');
      frame.ifPresent(this::take);
      line.setLength(0);
    } else if (next != '\n') {
      requireSound(next >= ' ' && next <= '~' && line.length() < LONGEST_LINE);
      line.setLength(Math.min(line.length(), LONGEST_LINE));
      line.append((char) next);
    }
  }

  private void requireSound(boolean sound) throws Garbled {
    if (booted && !sound) {
      throw new Garbled("no line of slcan");
    }
  }

  private void take(CanFrame frame) {
    if (booted) {
      listener.accept(frame);
    }
    int service = frame.id() & ~CanOpen.NODE_BITS;
    if (service == CanOpen.SDO_REPLY || CanOpen.isBootUp(frame)) {
      synchronized (this) {
        latest.put(frame.id(), frame);
        notifyAll();
      }
    }
  }
}

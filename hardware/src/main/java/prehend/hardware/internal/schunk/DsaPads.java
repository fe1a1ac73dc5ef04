package prehend.hardware.internal.schunk;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import prehend.core.robot.Command;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.Sensor;
import prehend.core.sensor.TactileArray;
import prehend.hardware.Device;
import prehend.hardware.Pulse;
import prehend.hardware.internal.Garbled;
import prehend.hardware.internal.Link;
import prehend.hardware.internal.Mailbox;
import prehend.hardware.internal.Threads;

/** An SDH's tactile matrices, whose controller pushes frames. */
final class DsaPads implements Device {
  private static final double FIRST_FRAME = 2;
  private static final int MOST_BAD_FRAMES = 3;
  private static final int MOST_FRAMES_BEFORE_REPLY = 30;
  private static final int MOST_CELLS = 2000;

  /** Where a matrix's reply has its cells in x and then in y. */
  private static final int CELLS_AT = 10;

  private final Pulse pulse;
  private final DsaDriver.Setup setup;
  private final Mailbox[] mailboxes;
  private final List<Matrix> matrices = new ArrayList<>();
  private final Map<String, String> facts = new LinkedHashMap<>();
  private volatile @Nullable Link link;
  private int badFrames;
  private int lastMillis;

  DsaPads(Pulse pulse, DsaDriver.Setup setup) {
    this.pulse = pulse;
    this.setup = setup;
    mailboxes = setup.pads().stream().map(pad -> new Mailbox(pad, 0)).toArray(Mailbox[]::new);
  }

  @Override
  public Pulse pulse() {
    return pulse;
  }

  @Override
  public List<JointGroup> groups() {
    return List.of();
  }

  @Override
  public List<Sensor> sensors() {
    return List.copyOf(setup.pads());
  }

  @Override
  public void connect() {
    Link open = setup.address().open(pulse);
    link = open;
    try {
      ask(open, DsaPacket.ACQUISITION, acquisition(DsaPacket.RLE, 0), 2);
      ByteBuffer controller = ask(open, DsaPacket.CONTROLLER, new byte[0], 9);
      facts.put("firmware", String.valueOf((int) controller.getChar(7)));
      facts.put("serial number", Integer.toUnsignedString(controller.getInt(2)));
      readMatrices(open);
      ask(
          open,
          DsaPacket.ACQUISITION,
          acquisition(DsaPacket.ON | DsaPacket.RLE, DsaPacket.RATE),
          2);
    } catch (InterruptedIOException silent) {
      throw pulse.fail("it does not answer. Check the port, and wait 8 s after switching it on");
    } catch (IOException e) {
      throw pulse.fail(Threads.describe(e));
    }
    int[] cells = new int[matrices.get(matrices.size() - 1).end()];
    Threads.repeat(pulse, () -> take(DsaPacket.read(open), cells));
    pulse.awaitFirst(FIRST_FRAME, "Check its cable");
  }

  @Override
  public Map<String, String> facts() {
    return Collections.unmodifiableMap(facts);
  }

  @Override
  public void enable(Observation now) {}

  @Override
  public void read(Observation observation) {
    for (Mailbox mailbox : mailboxes) {
      mailbox.deliver(observation);
    }
  }

  @Override
  public void write(Command command) {}

  @Override
  public void stop() {}

  @Override
  public void close() {
    Link open = link;
    if (open != null) {
      try {
        send(open, DsaPacket.ACQUISITION, acquisition(DsaPacket.RLE, 0));
      } catch (IOException alreadyGone) {
        // The next client stops the frames.
      }
      open.close();
    }
  }

  private void readMatrices(Link open) throws IOException {
    int count = ask(open, DsaPacket.SENSOR, new byte[0], 4).getChar(2);
    if (count != setup.pads().size()) {
      throw pulse.fail(
          "it has "
              + count
              + " matrices, and the robot file "
              + setup.pads().size()
              + " pads. List one for each");
    }
    int first = 0;
    for (TactileArray pad : setup.pads()) {
      ByteBuffer reply =
          ask(open, DsaPacket.MATRIX, new byte[] {(byte) matrices.size()}, CELLS_AT + 4);
      Matrix matrix = new Matrix(first, reply.getChar(CELLS_AT), reply.getChar(CELLS_AT + 2), pad);
      if (matrix.end() <= first || matrix.end() > MOST_CELLS) {
        throw new Garbled("a matrix of " + matrix.cellsX() + " x " + matrix.cellsY());
      }
      facts.put(pad.name(), matrix.cellsX() + " x " + matrix.cellsY());
      matrices.add(matrix);
      first = matrix.end();
    }
  }

  /** Frames may arrive ahead of any reply. */
  private ByteBuffer ask(Link open, int id, byte[] payload, int leastBytes) throws IOException {
    long start = System.nanoTime();
    send(open, id, payload);
    DsaPacket reply = DsaPacket.read(open);
    for (int i = 0; i < MOST_FRAMES_BEFORE_REPLY && reply.id() != id; i++) {
      reply = DsaPacket.read(open);
    }
    boolean sound = reply.id() == id && reply.intact() && reply.payload().limit() >= 2;
    if (sound && reply.payload().getChar(0) != 0) {
      throw pulse.fail(
          "it refuses request "
              + id
              + " with error "
              + (int) reply.payload().getChar(0)
              + ". Check its firmware");
    } else if (!sound || reply.payload().limit() < leastBytes) {
      throw new Garbled("no reply to request " + id);
    }
    pulse.answered((System.nanoTime() - start) / 1e9);
    return reply.payload();
  }

  /** A single bad frame is only skipped, and one whose time stands still is no news. */
  private void take(DsaPacket packet, int[] cells) throws Garbled {
    if (packet.id() != DsaPacket.FRAME || !packet.intact() || !packet.cells(cells)) {
      if (++badFrames >= MOST_BAD_FRAMES) {
        throw new Garbled(badFrames + " bad frames in a row");
      }
    } else if (packet.payload().getInt(0) != lastMillis) {
      badFrames = 0;
      lastMillis = packet.payload().getInt(0);
      for (int i = 0; i < mailboxes.length; i++) {
        mailboxes[i].post(
            matrices
                .get(i)
                .toPad(cell -> cells[cell] > setup.floor() ? setup.scale() * cells[cell] : 0));
      }
      pulse.beat();
    }
  }

  private static void send(Link open, int id, byte[] payload) throws IOException {
    byte[] packet = DsaPacket.write(id, payload);
    open.write(packet, packet.length);
  }

  private static byte[] acquisition(int flags, int rate) {
    return Wire.bytes(Wire.of(3).put((byte) flags).putChar((char) rate));
  }
}

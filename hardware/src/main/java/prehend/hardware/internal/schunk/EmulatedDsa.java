package prehend.hardware.internal.schunk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Reading;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.TactileArray;
import prehend.hardware.internal.Entries;
import prehend.hardware.internal.Threads;
import prehend.hardware.internal.emulator.Client;
import prehend.hardware.internal.emulator.EmulatedDevice;
import prehend.hardware.internal.emulator.Network;

/** A DSACON32m with the six matrices of an SDH. It is ready at once, not 8 s after power-up. */
final class EmulatedDsa implements EmulatedDevice {
  /** So that one cell can report a fingertip's whole force [N for one count]. */
  private static final double SCALE = 0.003;

  private static final int CELLS_X = 6;
  private static final int PROXIMAL_CELLS_Y = 14;
  private static final int DISTAL_CELLS_Y = 13;
  private static final float PITCH_MILLIMETRES = 3.4f;

  /** Up to 288 the vendor's library works around a flaw in single frames. */
  private static final char FIRMWARE = 289;

  private static final int BAD_CHECKSUM = 11;
  private static final int UNKNOWN_COMMAND = 13;
  private static final int BAD_PARAMETER = 23;

  private final List<Matrix> matrices = new ArrayList<>();
  private final int[] cells;
  private final long[] counts = new long[Matrix.PADS.size()];
  private final Map<Client, Boolean> compressedFor = new LinkedHashMap<>();
  private final long start = System.nanoTime();
  private final int port;

  EmulatedDsa(RobotDescription robot, Network network) {
    int first = 0;
    for (String pad : Matrix.PADS) {
      int cellsY = matrices.size() % 2 == 0 ? PROXIMAL_CELLS_Y : DISTAL_CELLS_Y;
      matrices.add(new Matrix(first, CELLS_X, cellsY, robot.sensor(pad, TactileArray.class)));
      first += CELLS_X * cellsY;
    }
    cells = new int[first];
    port = network.listen(DsaPacket.PORT, this::serve);
  }

  @Override
  public String entry() {
    return "driver: schunk-dsa\nhost: "
        + Network.HOST
        + "\nport: "
        + port
        + "\nscale: "
        + Entries.plain(SCALE)
        + "  # N for one count";
  }

  @Override
  public boolean isEngaged() {
    return false;
  }

  @Override
  public void command(Command command) {}

  @Override
  public synchronized void publish(Observation observation, boolean stepped) {
    for (int i = 0; i < counts.length; i++) {
      Matrix matrix = matrices.get(i);
      Reading reading = observation.reading(matrix.pad());
      if (reading.count() != counts[i]) {
        counts[i] = reading.count();
        // Noise below one count would only make the regridding slow.
        double[] forces =
            matrix.fromPad(
                Arrays.stream(reading.values()).map(force -> force > SCALE ? force : 0).toArray());
        for (int cell = 0; cell < forces.length; cell++) {
          cells[matrix.first() + cell] =
              (int) Math.min(DsaPacket.FULL_COUNT, Math.round(forces[cell] / SCALE));
        }
      }
    }
  }

  private void serve(Client client) throws IOException {
    Thread requests = Thread.currentThread();
    Threads.start("tactile frames", () -> push(client, requests));
    try {
      while (!Thread.interrupted()) {
        answer(client, DsaPacket.read(client.link()));
      }
    } finally {
      synchronized (this) {
        compressedFor.remove(client);
      }
    }
  }

  /** By its own clock, so that frames go on while the world is busy or waits. */
  private void push(Client client, Thread requests) {
    long period = TimeUnit.SECONDS.toNanos(1) / DsaPacket.RATE;
    for (long due = System.nanoTime();
        requests.isAlive();
        due = Math.max(due + period, System.nanoTime())) {
      Threads.sleepUntil(due);
      synchronized (this) {
        Optional.ofNullable(compressedFor.get(client))
            .ifPresent(compressed -> sendFrame(client, compressed));
      }
    }
  }

  private synchronized void answer(Client client, DsaPacket request) {
    ByteBuffer given = request.payload();
    int id = request.id();
    if (!request.intact()) {
      reply(client, id, error(BAD_CHECKSUM));
    } else if (id == DsaPacket.ACQUISITION && given.limit() == 3) {
      reply(client, id, error(0));
      acquire(client, given.get(0), given.getChar(1));
    } else {
      reply(
          client,
          id,
          switch (id) {
            // The device leaves out the last byte of the controller's description.
            case DsaPacket.CONTROLLER ->
                Wire.of(18).putInt(2, 1).put(6, (byte) 1).putChar(7, FIRMWARE);
            case DsaPacket.SENSOR -> Wire.of(12).putChar(2, (char) matrices.size()).putInt(7, 1);
            case DsaPacket.MATRIX -> describe(given.limit() == 1 ? given.get(0) : -1);
            case DsaPacket.ACQUISITION -> error(BAD_PARAMETER);
            default -> error(UNKNOWN_COMMAND);
          });
    }
  }

  private void acquire(Client client, int flags, int rate) {
    boolean compressed = (flags & DsaPacket.RLE) != 0;
    compressedFor.remove(client);
    if ((flags & DsaPacket.ON) != 0 && rate == 0) {
      sendFrame(client, compressed);
    } else if ((flags & DsaPacket.ON) != 0) {
      compressedFor.put(client, compressed);
    }
  }

  private ByteBuffer describe(int index) {
    if (index < 0 || index >= matrices.size()) {
      return error(BAD_PARAMETER);
    }
    Matrix matrix = matrices.get(index);
    ByteBuffer reply =
        Wire.of(52).putChar((char) 0).putFloat(PITCH_MILLIMETRES).putFloat(PITCH_MILLIMETRES);
    reply.putChar((char) matrix.cellsX()).putChar((char) matrix.cellsY()).put((byte) index);
    return reply.putFloat(reply.capacity() - 1 - Float.BYTES, DsaPacket.FULL_COUNT);
  }

  private void sendFrame(Client client, boolean compressed) {
    int millis = (int) TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    client.send(DsaPacket.write(DsaPacket.FRAME, DsaPacket.frame(millis, cells, compressed)));
  }

  private static void reply(Client client, int id, ByteBuffer payload) {
    client.send(DsaPacket.write(id, Wire.bytes(payload)));
  }

  private static ByteBuffer error(int code) {
    return Wire.of(2).putChar((char) code);
  }
}

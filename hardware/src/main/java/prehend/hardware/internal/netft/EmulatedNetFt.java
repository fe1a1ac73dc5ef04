package prehend.hardware.internal.netft;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.hardware.internal.Models;
import prehend.hardware.internal.Threads;
import prehend.hardware.internal.emulator.Client;
import prehend.hardware.internal.emulator.EmulatedDevice;
import prehend.hardware.internal.emulator.Network;

/** A Net F/T box that streams a robot's first force sensor at about 500 Hz. */
public final class EmulatedNetFt implements EmulatedDevice {
  private static final int COUNTS = 1_000_000;
  private static final int SAMPLES_A_RECORD = 14;
  private static final String PAGE =
      "<?xml version=\"1.0\"?>\n<netft><prodname>Emulated Net F/T</prodname><cfgcpf>"
          + COUNTS
          + "</cfgcpf><cfgcpt>"
          + COUNTS
          + "</cfgcpt><scfgfu>N</scfgfu><scfgtu>Nm</scfgtu></netft>\n";

  private final ForceTorqueSensor sensor;
  private final Network network;
  private final DatagramSocket socket;
  private final String entry;
  private final double[] load = new double[6];
  private final double[] bias = new double[6];
  private @Nullable SocketAddress listener;
  private int sequence;
  private int wanted;
  private int sampleNumber;

  public EmulatedNetFt(RobotDescription robot, Network network) {
    this.network = network;
    sensor = robot.sensors(ForceTorqueSensor.class).get(0);
    socket = network.datagrams(Rdt.PORT);
    int httpPort = network.listen(Rdt.HTTP_PORT, EmulatedNetFt::servePage);
    entry =
        "driver: netft\nhost: "
            + Network.HOST
            + "\nport: "
            + socket.getLocalPort()
            + "\nhttp-port: "
            + httpPort
            + Models.sensorLines(sensor);
    Threads.start("Net F/T requests", this::takeRequests);
  }

  @Override
  public String entry() {
    return entry;
  }

  @Override
  public boolean isEngaged() {
    return false;
  }

  @Override
  public void command(Command command) {}

  @Override
  public synchronized void publish(Observation observation, boolean stepped) {
    System.arraycopy(observation.reading(sensor).values(), 0, load, 0, 6);
    sampleNumber += SAMPLES_A_RECORD;
    if (listener == null || network.losesPackets()) {
      return;
    }
    ByteBuffer record =
        ByteBuffer.allocate(Rdt.RECORD).putInt(++sequence).putInt(sampleNumber).putInt(0);
    for (int axis = 0; axis < 6; axis++) {
      record.putInt((int) Math.rint(COUNTS * (load[axis] - bias[axis])));
    }
    try {
      socket.send(new DatagramPacket(record.array(), Rdt.RECORD, listener));
      listener = sequence == wanted ? null : listener;
    } catch (IOException gone) {
      listener = null;
    }
  }

  private void takeRequests() {
    DatagramPacket packet = new DatagramPacket(new byte[Rdt.REQUEST], Rdt.REQUEST);
    try {
      while (!socket.isClosed()) {
        socket.receive(packet);
        ByteBuffer request = ByteBuffer.wrap(packet.getData());
        if (packet.getLength() == Rdt.REQUEST && request.getShort() == Rdt.MAGIC) {
          obey(request.getShort(), request.getInt(), packet.getSocketAddress());
        }
      }
    } catch (IOException closed) {
      // The emulator has ended.
    }
  }

  private synchronized void obey(short command, int count, SocketAddress sender) {
    if (command == Rdt.STREAM || command == Rdt.BUFFERED_STREAM) {
      listener = sender;
      sequence = 0;
      wanted = count;
    } else if (command == Rdt.STOP) {
      listener = null;
    } else if (command == Rdt.BIAS) {
      System.arraycopy(load, 0, bias, 0, 6);
    }
  }

  private static void servePage(Client client) throws IOException {
    boolean found = client.link().readLine('\n').startsWith("GET " + Rdt.CALIBRATION_PAGE);
    String header = "?";
    while (!header.isBlank()) {
      header = client.link().readLine('\n');
    }
    String body = found ? PAGE : "";
    client.send(
        "HTTP/1.1 "
            + (found ? "200 OK" : "404 Not Found")
            + "\r\nContent-Type: text/xml\r\nConnection: close\r\nContent-Length: "
            + body.length()
            + "\r\n\r\n"
            + body);
  }
}

package prehend.hardware.internal.netft;

import java.io.IOException;
import java.io.InputStream;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Transform;
import prehend.core.robot.Command;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.Sensor;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.hardware.Device;
import prehend.hardware.Pulse;
import prehend.hardware.internal.Link;
import prehend.hardware.internal.Threads;

/** A Net F/T. A reading is the mean of the samples since the last. */
final class NetFt implements Device {
  private static final int START_TRIES = 10;
  private static final int LONGEST_PACKET = 64 * Rdt.RECORD;
  private static final int LONGEST_PAGE = 1 << 16;

  private final String host;
  private final int port;
  private final int httpPort;
  private final ForceTorqueSensor sensor;
  private final Transform linkFromSensor;
  private final Pulse pulse;
  private final DatagramPacket packet =
      new DatagramPacket(new byte[LONGEST_PACKET], LONGEST_PACKET);
  private final ByteBuffer records = ByteBuffer.wrap(packet.getData());
  private final Samples samples = new Samples();
  private final double[] mean = new double[6];
  private final double[] wrench = new double[6];
  private Calibration calibration = new Calibration("", 0, 0);
  private @Nullable DatagramSocket socket;

  NetFt(String host, int port, int httpPort, ForceTorqueSensor sensor, Pose linkFromSensor) {
    this.host = host;
    this.port = port;
    this.httpPort = httpPort;
    this.sensor = sensor;
    this.linkFromSensor = Transform.of(linkFromSensor);
    pulse = new Pulse("Net F/T at " + host, 1 / sensor.rate());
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
    return List.of(sensor);
  }

  @Override
  public void connect() {
    try {
      calibration = Calibration.parse(calibrationPage());
      DatagramSocket opened = new DatagramSocket(null);
      socket = opened;
      opened.connect(new InetSocketAddress(host, port));
      Threads.repeat(pulse, () -> receive(opened));
      // A request may be lost.
      for (int tries = 0; tries < START_TRIES && !samples.haveBegun(); tries++) {
        opened.send(new DatagramPacket(Rdt.request(Rdt.STREAM), Rdt.REQUEST));
        Threads.await(0.1, samples::haveBegun);
      }
    } catch (IOException e) {
      throw pulse.fail(
          "cannot connect ("
              + e.getMessage()
              + "). Check the address, and that its web page opens");
    }
    pulse.awaitFirst(
        0.1, "Check that RDT is enabled on its web page, and that no firewall blocks UDP");
  }

  @Override
  public Map<String, String> facts() {
    return Map.of("product", calibration.product());
  }

  @Override
  public void enable(Observation now) {}

  @Override
  public void read(Observation observation) {
    if (!samples.takeMean(mean)) {
      return;
    }
    Transform frame = linkFromSensor;
    for (int row = 0; row < 3; row++) {
      wrench[row] = frame.rotated(row, mean[0], mean[1], mean[2]) * calibration.force();
      wrench[3 + row] = frame.rotated(row, mean[3], mean[4], mean[5]) * calibration.torque();
    }
    wrench[3] += frame.y() * wrench[2] - frame.z() * wrench[1];
    wrench[4] += frame.z() * wrench[0] - frame.x() * wrench[2];
    wrench[5] += frame.x() * wrench[1] - frame.y() * wrench[0];
    observation.reading(sensor).update(observation.time(), wrench);
  }

  @Override
  public void write(Command command) {}

  @Override
  public void stop() {}

  @Override
  public void close() {
    DatagramSocket open = socket;
    if (open != null) {
      Link.closeQuietly(
          () -> {
            try (open) {
              if (open.isConnected()) {
                open.send(new DatagramPacket(Rdt.request(Rdt.STOP), Rdt.REQUEST));
              }
            }
          });
    }
  }

  private String calibrationPage() throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection)
            new URL("http", host, httpPort, Rdt.CALIBRATION_PAGE).openConnection(Proxy.NO_PROXY);
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(Link.PATIENCE);
    connection.setReadTimeout(Link.PATIENCE);
    try (InputStream in = connection.getInputStream()) {
      return new String(in.readNBytes(LONGEST_PAGE), StandardCharsets.ISO_8859_1);
    }
  }

  private void receive(DatagramSocket from) throws IOException {
    from.receive(packet);
    if (samples.add(records, packet.getLength())) {
      pulse.beat();
    }
  }
}

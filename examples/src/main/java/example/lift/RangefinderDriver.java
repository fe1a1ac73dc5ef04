package example.lift;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import prehend.core.io.DataNode;
import prehend.hardware.Device;
import prehend.hardware.Driver;
import prehend.hardware.Rig;
import prehend.hardware.SensorDevice;

/** A driver, for a made-up device that streams millimetres over TCP, two bytes a reading. */
public final class RangefinderDriver implements Driver {
  private static final int USUAL_PORT = 4001;
  private static final int CONNECT_MILLIS = 1500;

  @Override
  public String name() {
    return "rangefinder";
  }

  @Override
  public Device create(DataNode entry, Rig rig) {
    entry.allowOnly(List.of("driver", "host", "port", "link"));
    String host = rig.host(entry);
    int port = rig.port(entry, USUAL_PORT);
    Rangefinder sensor = new Rangefinder("range", rig.link(entry.get("link")), 100);
    return new SensorDevice("rangefinder at " + host, sensor, () -> open(host, port));
  }

  private static SensorDevice.Feed open(String host, int port) throws IOException {
    Socket socket = new Socket();
    socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
    DataInputStream in = new DataInputStream(socket.getInputStream());
    return new SensorDevice.Feed() {
      @Override
      public void read(double[] values) throws IOException {
        values[0] = in.readUnsignedShort() / 1000.0;
      }

      @Override
      public void close() throws IOException {
        socket.close();
      }
    };
  }
}

package prehend.hardware.internal.emulator;

import java.io.Closeable;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import prehend.core.Seeds;
import prehend.core.robot.RobotFault;
import prehend.hardware.internal.Link;
import prehend.hardware.internal.Threads;

/** The emulators' ports, all on loopback, and their clients. */
public final class Network implements AutoCloseable {
  /** Where clients find every port. */
  public static final String HOST = "127.0.0.1";

  private static final int BACKLOG = 16;

  private final boolean standardPorts;
  private final Faults faults;
  private final long seed;
  private final List<Closeable> ports = new CopyOnWriteArrayList<>();
  private final List<Client> clients = new CopyOnWriteArrayList<>();
  private volatile boolean visited;

  /** Serves on the vendors' own port numbers, or on free ones. The seed drives the jitter. */
  public Network(boolean standardPorts, Faults faults, long seed) {
    this.standardPorts = standardPorts;
    this.faults = faults;
    this.seed = seed;
  }

  public Faults faults() {
    return faults;
  }

  /** Opens a TCP port, serves each client on a thread of its own, and returns the port's number. */
  public int listen(int standardPort, Service service) {
    try {
      ServerSocket server =
          new ServerSocket(
              standardPorts ? standardPort : 0, BACKLOG, InetAddress.getLoopbackAddress());
      ports.add(server);
      Threads.start("port " + server.getLocalPort(), () -> accept(server, service));
      return server.getLocalPort();
    } catch (IOException e) {
      throw cannotOpen(standardPort, e);
    }
  }

  /** Opens a UDP port. */
  public DatagramSocket datagrams(int standardPort) {
    try {
      DatagramSocket socket =
          new DatagramSocket(standardPorts ? standardPort : 0, InetAddress.getLoopbackAddress());
      ports.add(socket);
      return socket;
    } catch (IOException e) {
      throw cannotOpen(standardPort, e);
    }
  }

  /** Whether packets are lost at present; for a device that sends datagrams itself. */
  public boolean losesPackets() {
    return faults.silences() || faults.drops();
  }

  @Override
  public void close() {
    ports.forEach(Link::closeQuietly);
    clients.forEach(Client::close);
  }

  /** Whether clients have come and all have gone. */
  boolean isDeserted() {
    return visited && clients.isEmpty();
  }

  void dropIfDue() {
    if (faults.drops()) {
      clients.forEach(Client::close);
    }
  }

  private void accept(ServerSocket server, Service service) {
    try {
      while (!server.isClosed()) {
        Socket socket = server.accept();
        Client client = new Client(socket, faults, Seeds.stream(seed, "jitter"));
        clients.add(client);
        visited = true;
        Threads.start("client of " + server.getLocalPort(), () -> serve(client, service));
      }
    } catch (IOException closed) {
      // The emulator has ended.
    }
  }

  private void serve(Client client, Service service) {
    try {
      service.serve(client);
    } catch (IOException left) {
      // A client that leaves or talks nonsense loses its connection, as it would with the device.
    } finally {
      client.finish();
      clients.remove(client);
    }
  }

  private static RobotFault cannotOpen(int port, IOException cause) {
    return new RobotFault(
        "cannot serve port "
            + port
            + " ("
            + cause.getMessage()
            + "). Free it, or leave out --standard-ports");
  }

  /** Talks to one client until it leaves. */
  @FunctionalInterface
  public interface Service {
    void serve(Client client) throws IOException;
  }
}

package prehend.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.settings.Settings;
import prehend.hardware.internal.Threads;
import prehend.hardware.internal.emulator.Emulation;
import prehend.hardware.internal.emulator.Faults;
import prehend.hardware.internal.emulator.Network;
import prehend.hardware.internal.emulator.Vendor;

/** An emulator in this process, serving a puppet on loopback. */
public final class Bench implements AutoCloseable {
  public final Puppet puppet;
  private final Network network;
  private final Emulation emulation;

  public Bench(
      String vendor, RobotDescription robot, Vendor.Options options, Map<String, String> faults) {
    puppet = new Puppet(robot);
    network = new Network(false, new Faults(Settings.of(Faults.SETTINGS, faults)), 1);
    emulation = new Emulation(puppet, Emulation.vendor(vendor), network, options);
    new Thread(() -> emulation.run(false)).start();
  }

  /** The robot file, with a watchdog [s] that a busy test machine can keep. */
  public RobotFile file(Path folder, double watchdog) throws IOException {
    return file(folder, watchdog, UnaryOperator.identity());
  }

  /** The same, as a user has changed it. */
  public RobotFile file(Path folder, double watchdog, UnaryOperator<String> change)
      throws IOException {
    String text = change.apply(emulation.robotFile()) + "watchdog: " + watchdog + "\n";
    return RobotFile.read(Files.writeString(folder.resolve("robot.yaml"), text), warning -> {});
  }

  /** Steps until a robot shows something, for which a busy machine gets plenty of time. */
  public static void stepUntil(Robot robot, Command command, Predicate<Observation> shown) {
    assertThat(Threads.await(20, () -> shown.test(robot.step(command)))).isTrue();
  }

  /** Connects to the port whose number follows some text in the robot file. */
  public Socket connect(String before) throws IOException {
    Matcher port =
        Pattern.compile(Pattern.quote(before) + "\\s*(\\d+)").matcher(emulation.robotFile());
    port.find();
    Socket socket = new Socket(Network.HOST, Integer.parseInt(port.group(1)));
    socket.setSoTimeout(10_000);
    return socket;
  }

  @Override
  public void close() {
    emulation.end();
    network.close();
  }
}

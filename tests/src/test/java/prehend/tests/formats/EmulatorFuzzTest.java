package prehend.tests.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketException;
import java.util.HexFormat;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.settings.Settings;
import prehend.hardware.internal.emulator.EmulatedDevice;
import prehend.hardware.internal.emulator.Emulation;
import prehend.hardware.internal.emulator.Faults;
import prehend.hardware.internal.emulator.Network;
import prehend.hardware.internal.emulator.Vendor;

/** A client that talks nonsense may lose its connection, and the emulator goes on. */
class EmulatorFuzzTest {
  private static final int TRIALS = 30;
  private static final String UPGRADE = "GET / HTTP/1.1\r\nSec-WebSocket-Key: a2V5\r\n\r\n";

  /** What is said on the port that follows a text in the emulator's entries. */
  record Talk(String vendor, String port, Function<Mutator, String> words) {
    static Talk of(String vendor, String port, String sample) {
      return new Talk(vendor, port, mutator -> mutator.mutate(sample));
    }

    @Override
    public String toString() {
      return vendor + " " + port;
    }
  }

  static Stream<Talk> talks() {
    String publish =
        "{'op':'publish','topic':'/forward_position_controller/commands','msg':{'data':[0,0,0,0,0,0,1]}}";
    List<String> ops =
        Stream.of(
                publish,
                "{'op':'subscribe','id':'a','topic':'/joint_states','throttle_rate':10}",
                "{'op':'call_service','service':'/controller_manager/switch_controller','args':{'activate_controllers':['arm_hold_controller']}}",
                "{'op':'send_action_goal','action':'/gripper_controller/gripper_cmd','action_type':'control_msgs/action/GripperCommand','args':{'command':{'position':0.02}}}")
            .map(op -> op.replace('\'', '"'))
            .toList();
    return Stream.of(
        new Talk("ur", "rtde-port:", EmulatorFuzzTest::rtde),
        Talk.of(
            "ur",
            "program-port:",
            "def p():\n rtde_set_watchdog(\"input_int_register_24\", 10, \"stop\")\n"
                + " while read_input_integer_register(25) == 1:\n servoj(read_input_float_register(24))\n"
                + " write_output_integer_register(24, read_input_integer_register(24))\nend\n"),
        Talk.of("ur", "dashboard-port:", "robotmode\npower on\nbrake release\nplay\nquit\n"),
        Talk.of("ur", "urcap", "SET ACT 1\nSET POS 200 SPE 255 GTO 1\nGET POS\n"),
        Talk.of("ur", "modbus with port:", hex("091003E800030609000000FFFF4229090307D00003040E")),
        Talk.of("ur", "http-port:", "GET /netftapi2.xml HTTP/1.1\r\nAccept: */*\r\n\r\n"),
        Talk.of(
            "schunk",
            "schunk-lwa",
            "S6\rO\rt60382F60600007000000\rt60382F001A0002000000\rt603823001A0110004160\r"
                + "t00020103\rt20360F00905F0100\rt0800\r"),
        Talk.of(
            "schunk",
            "schunk-sdh",
            "power=1,1,1,1,1,1,1\r\np(3)=12.5\r\nm\r\ncon=2\r\nv(1)=5\r\n" + hex("830301DC1E")),
        Talk.of("schunk", "schunk-dsa", hex("AAAAAA030300811E002C76AAAAAA0B010000CBFB")),
        Talk.of("ros", "driver: ros", UPGRADE + frame(ops.get(0))),
        new Talk("ros", "host:", mutator -> UPGRADE + frame(mutator.mutate(mutator.pick(ops)))));
  }

  @ParameterizedTest
  @MethodSource("talks")
  void nonsenseHarmsNoEmulator(Talk talk) throws Exception {
    RobotDescription robot =
        switch (talk.vendor) {
          case "ur" -> BuiltInRobots.ur5eRobotiq();
          case "schunk" -> BuiltInRobots.lwaSdh();
          default -> BuiltInRobots.lwrRobotiq();
        };
    Queue<Throwable> uncaught = new ConcurrentLinkedQueue<>();
    var usual = Thread.getDefaultUncaughtExceptionHandler();
    Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> uncaught.add(thrown));
    try (Network network = new Network(false, new Faults(Settings.DEFAULTS), 0)) {
      List<EmulatedDevice> devices =
          Emulation.vendor(talk.vendor)
              .serve(robot, network, new Vendor.Options(false, true, false));
      int port = port(devices, talk.port);
      Fuzz.run(
          talk.toString(),
          TRIALS,
          SocketException.class::isInstance,
          mutator -> {
            say(talk.words.apply(mutator), port, () -> tick(robot, devices));
            Throwable thrown = uncaught.poll();
            if (thrown != null) {
              throw thrown;
            }
          });
    } finally {
      Thread.setDefaultUncaughtExceptionHandler(usual);
    }
    assertThat(uncaught).isEmpty();
  }

  private static void say(String words, int port, Runnable tick) throws IOException {
    try (Socket socket = new Socket(Network.HOST, port)) {
      socket.setSoTimeout(60_000);
      socket.getOutputStream().write(words.getBytes(ISO_8859_1));
      tick.run();
      socket.shutdownOutput();
      socket.getInputStream().transferTo(OutputStream.nullOutputStream());
      tick.run();
    }
  }

  private static void tick(RobotDescription robot, List<EmulatedDevice> devices) {
    Observation observation = new Observation(robot);
    robot.sensors().forEach(each -> observation.reading(each).update(0, new double[each.size()]));
    Command command = new Command(robot.model().dofCount());
    for (EmulatedDevice device : devices) {
      device.publish(observation, true);
      device.command(command);
    }
    Replies.requireFinite(command);
  }

  private static int port(List<EmulatedDevice> devices, String after) {
    String entries = String.join("\n", devices.stream().map(EmulatedDevice::entry).toList());
    Matcher port = Pattern.compile("port: *(\\d+)").matcher(entries);
    assertThat(entries).contains(after);
    assertThat(port.find(entries.indexOf(after))).isTrue();
    return Integer.parseInt(port.group(1));
  }

  /** Right lengths around wrong content, since a wrong length ends the talk at once. */
  private static String rtde(Mutator mutator) {
    List<String> packages =
        List.of(
            "V\0\2",
            "O" + hex("407F400000000000") + "timestamp,actual_q",
            "Iinput_int_register_24,input_double_register_24",
            "S",
            "U\1" + "\0".repeat(12));
    String damaged = mutator.pick(packages);
    StringBuilder words = new StringBuilder();
    for (String each : packages) {
      String content = each.equals(damaged) ? mutator.mutate(each) : each;
      words.append(twoBytes(content.length() + 2)).append(content);
    }
    return words.toString();
  }

  /** A final text frame with a mask of zeros. */
  private static String frame(String text) {
    return hex("81FE") + twoBytes(text.length()) + "\0\0\0\0" + text;
  }

  private static String twoBytes(int value) {
    return "" + (char) (value >> 8 & 0xFF) + (char) (value & 0xFF);
  }

  private static String hex(String digits) {
    return new String(HexFormat.of().parseHex(digits), ISO_8859_1);
  }
}

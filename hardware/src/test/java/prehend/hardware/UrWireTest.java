package prehend.hardware;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import prehend.core.builtin.BuiltInRobots;
import prehend.hardware.internal.emulator.Vendor;

/** The emulator against fixed bytes, so that a mistake shared with the driver shows. */
class UrWireTest {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  private final Bench bench =
      new Bench("ur", BuiltInRobots.ur5eRobotiq(), Vendor.Options.USUAL, Map.of("split", "true"));

  @AfterEach
  void close() {
    bench.close();
  }

  @Test
  void rtdeHandshakeAndStream() throws IOException {
    try (Socket rtde = bench.connect("rtde-port:")) {
      exchange(rtde, "00 05 56 00 02", "00 04 56 01");
      exchange(rtde, "00 03 76", "00 13 76 00 00 00 05");
      rtde.getInputStream().readNBytes(12);
      exchange(
          rtde,
          "00 1D 4F 40 7F 40 00 00 00 00 00 " + hex("timestamp,actual_q"),
          "00 13 4F 01 " + hex("DOUBLE,VECTOR6D"));
      exchange(rtde, "00 03 53", "00 04 53 01 00 3C 55 01");
      double first = ByteBuffer.wrap(rtde.getInputStream().readNBytes(56)).getDouble();
      double second = ByteBuffer.wrap(rtde.getInputStream().readNBytes(60)).getDouble(4);

      assertThat(first).isGreaterThan(40);
      assertThat(second - first).isBetween(0.00199, 0.00201);
    }
  }

  @Test
  void rtdeNamesUnknownAndTakenFields() throws IOException {
    try (Socket owner = bench.connect("rtde-port:");
        Socket other = bench.connect("rtde-port:")) {
      exchange(owner, "00 18 49 " + hex("input_int_register_24"), "00 09 49 01 " + hex("INT32"));
      exchange(
          other,
          "00 1A 49 " + hex("input_int_register_24,x"),
          "00 14 49 00 " + hex("IN_USE,NOT_FOUND"));
    }
  }

  @Test
  void aRecipeThatFitsNoPackageLosesOnlyItsConnection() throws IOException {
    byte[] names = "actual_q,".repeat(400).getBytes(US_ASCII);
    try (Socket rtde = bench.connect("rtde-port:")) {
      ByteBuffer request = ByteBuffer.allocate(3 + names.length);
      request.putShort((short) request.capacity()).put((byte) 'O').put(names);
      rtde.getOutputStream().write(request.array());
      assertThat(rtde.getInputStream().read()).isEqualTo(-1);
    }
    rtdeHandshakeAndStream();
  }

  @Test
  void dashboardPowersUp() throws IOException {
    try (Socket socket = bench.connect("dashboard-port:")) {
      socket
          .getOutputStream()
          .write(
              "power off\nrobotmode\npower on\nrobotmode\nbrake release\nrobotmode\nrunning\nquit\n"
                  .getBytes(US_ASCII));

      assertThat(
              new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII)).lines())
          .containsExactly(
              "Connected: Universal Robots Dashboard Server",
              "Powering off",
              "Robotmode: POWER_OFF",
              "Powering on",
              "Robotmode: IDLE",
              "Brake releasing",
              "Robotmode: RUNNING",
              "Program running: false",
              "Disconnected");
    }
  }

  @Test
  void modbusFrames() throws IOException {
    try (Socket socket = bench.connect("modbus with port:")) {
      exchange(socket, "09 10 03 E8 00 03 06 00 00 00 00 00 00 73 30", "09 10 03 E8 00 03 01 30");
      exchange(socket, "09 10 03 E8 00 03 06 01 00 00 00 00 00 72 E1", "09 10 03 E8 00 03 01 30");
      exchange(socket, "09 10 03 E8 00 03 06 09 00 00 FF FF FF 42 29", "09 10 03 E8 00 03 01 30");
      exchange(socket, "09 03 07 D0 00 03 04 0E", "09 03 06");

      assertThat(socket.getInputStream().readNBytes(8)[3]).as("gPR").isEqualTo((byte) 0xFF);
    }
  }

  @Test
  void urcapReplies() throws IOException {
    try (Socket socket = bench.connect("urcap\n    port:")) {
      exchange(socket, hex("SET POS 200 SPE 255 FOR 50 GTO 1\n"), hex("ack"));
      exchange(socket, hex("GET PRE\n"), hex("PRE 200\n"));
      exchange(socket, hex("GET STA\n"), hex("STA 3\n"));
      exchange(socket, hex("GET FOR\n"), hex("FOR 50\n"));
    }
  }

  private static void exchange(Socket socket, String request, String reply) throws IOException {
    socket.getOutputStream().write(HEX.parseHex(request));
    assertThat(HEX.formatHex(socket.getInputStream().readNBytes(HEX.parseHex(reply).length)))
        .isEqualTo(reply);
  }

  private static String hex(String text) {
    return HEX.formatHex(text.getBytes(US_ASCII));
  }
}

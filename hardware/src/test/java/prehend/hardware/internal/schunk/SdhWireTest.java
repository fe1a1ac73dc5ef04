package prehend.hardware.internal.schunk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.TactileArray;
import prehend.hardware.Bench;
import prehend.hardware.internal.Link;
import prehend.hardware.internal.Threads;
import prehend.hardware.internal.emulator.Vendor;

/** The hand and its tactile controller against the bytes of the vendor's protocol. */
class SdhWireTest {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
  private static final RobotDescription LWA = BuiltInRobots.lwaSdh();

  private final Bench bench = new Bench("schunk", LWA, Vendor.Options.USUAL, Map.of());

  @AfterEach
  void close() {
    bench.close();
  }

  @Test
  void theChecksumIsTheVendorsOwn() {
    assertThat(Crc.of("123456789".getBytes(StandardCharsets.US_ASCII), 0, 9)).isEqualTo(0x6EB4);
    assertThat(HEX.formatHex(Sdh.packet(0x83, new int[] {0}, new double[0], true)))
        .isEqualTo("83 03 00 DC 1E");
    assertThat(HEX.formatHex(DsaPacket.write(3, HEX.parseHex("81 1E 00"))))
        .isEqualTo("AA AA AA 03 03 00 81 1E 00 2C 76");
  }

  @Test
  void runsOfCellsAreCountedInTheTopBits() {
    int[] cells = new int[22];
    Arrays.fill(cells, 20, 22, 0x123);
    byte[] payload = DsaPacket.frame(1, cells, true);
    int[] read = new int[22];

    assertThat(HEX.formatHex(payload)).isEqualTo("01 00 00 00 01 00 F0 00 50 23 21");
    assertThat(new DsaPacket(0, Wire.over(payload), true).cells(read)).isTrue();
    assertThat(read).isEqualTo(cells);
    assertThat(new DsaPacket(0, Wire.over(payload), true).cells(new int[21])).isFalse();
    assertThat(new DsaPacket(0, Wire.over(payload), true).cells(new int[23])).isFalse();
  }

  @Test
  void theHandAnswersText() throws IOException {
    try (Link link = open("schunk-sdh")) {
      link.write(" \r\n");
      assertThat(ask(link, "ver")).isEqualTo("VER=0.0.3.3");
      assertThat(ask(link, "state(2)")).isEqualTo("STATE(2)=6");
      assertThat(ask(link, "power=1,1,1,1,1,1,1")).isEqualTo("POWER=1,1,1,1,1,1,1");
      assertThat(ask(link, "p(3)=      12.000")).isEqualTo("P(3)=12.000");
      assertThat(
              Stream.of("p=1,2", "dance", "p=x", "con=3", "p(0)=-5", "p(7)")
                  .map(line -> ask(link, line)))
          .containsExactly("E11", "E13", "E14", "E23", "E24", "E26");
      assertThat(ask(link, "m")).isEqualTo("M=0.90");
      assertThat(Threads.await(20, () -> ask(link, "state").equals("STATE=0,0,0,0,0,0,0")))
          .isTrue();
      assertThat(
              Math.toDegrees(bench.puppet.observe().positions()[LWA.model().dofIndex("thumb_1")]))
          .isCloseTo(12, within(0.1));
    }
  }

  @Test
  void theHandAnswersPacketsWithOrWithoutAChecksum() throws IOException {
    try (Link link = open("schunk-sdh")) {
      assertThat(exchange(link, "83 01 00", 32)).isEqualTo("83 1E 07 00" + " 00".repeat(28));
      assertThat(exchange(link, "84 01 00", 32))
          .isEqualTo("84 1E 07 00" + " 00 00 C0 40".repeat(7));
      assertThat(exchange(link, "83 03 00 DC 1E", 34)).startsWith("83 20 07 00");
      assertThat(exchange(link, "83 03 00 DC 1F", 34)).startsWith("83 20 07 21");
      assertThat(exchange(link, "F0 01 00", 32)).startsWith("F0 1E 07 0D");
      assertThat(new SdhClient(link, true, true).axes(Sdh.Axes.V)).containsOnly(40);
    }
  }

  @Test
  void theTactileControllerOpensAsTheLibraryExpects() throws IOException {
    TactileArray pad = LWA.sensor("thumb_proximal", TactileArray.class);
    double[] pressed = new double[pad.size()];
    pressed[pad.columns() + 2] = 0.003 * 0x123;
    bench.puppet.observe().reading(pad).update(0, pressed);
    try (Link link = open("schunk-dsa")) {
      String done = "AA AA AA 03 02 00 00 00 4B B9";
      assertThat(exchange(link, "AA AA AA 03 03 00 01 00 00 2F 6A", 10)).isEqualTo(done);
      assertThat(exchange(link, "AA AA AA 01 00 00", 26)).startsWith("AA AA AA 01 12 00 00 00");
      assertThat(exchange(link, "AA AA AA 02 00 00", 20))
          .startsWith("AA AA AA 02 0C 00 00 00 06 00");
      assertThat(exchange(link, "AA AA AA 0B 01 00 00 CB FB", 60))
          .startsWith("AA AA AA 0B 34 00 00 00 9A 99 59 40 9A 99 59 40 06 00 0E 00");
      assertThat(exchange(link, "AA AA AA 0B 01 00 00 CB FA", 10))
          .startsWith("AA AA AA 0B 02 00 0B 00");
      assertThat(exchange(link, "AA AA AA 03 03 00 81 1E 00 2C 76", 10)).isEqualTo(done);
      int[] cells = new int[486];
      for (int frame = 0; frame < 300 && Arrays.stream(cells).sum() == 0; frame++) {
        assertThat(DsaPacket.read(link).cells(cells)).isTrue();
      }
      assertThat(cells[84 + 78 + 2 * 6 + 1]).isEqualTo(0x123);
    }
  }

  private Link open(String driver) throws IOException {
    Socket socket = bench.connect(driver + "\n    host: 127.0.0.1\n    port:");
    return new Link(socket.getInputStream(), socket.getOutputStream(), socket);
  }

  private static String ask(Link link, String request) {
    try {
      link.write(request + "\r\n");
      return link.readLine('\n').strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String exchange(Link link, String request, int replyBytes) throws IOException {
    byte[] bytes = HEX.parseHex(request);
    link.write(bytes, bytes.length);
    byte[] reply = new byte[replyBytes];
    link.read(reply, 0, replyBytes);
    return HEX.formatHex(reply);
  }
}

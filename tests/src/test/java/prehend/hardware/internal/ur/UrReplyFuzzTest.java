package prehend.hardware.internal.ur;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import prehend.hardware.Pulse;
import prehend.tests.formats.Replies;

class UrReplyFuzzTest {
  @Test
  void rtde() throws InterruptedException {
    ByteArrayOutputStream replies = new ByteArrayOutputStream();
    replies.writeBytes(pack(Rtde.PROTOCOL_VERSION, new byte[] {1}));
    replies.writeBytes(pack(Rtde.CONTROLLER_VERSION, new byte[16]));
    replies.writeBytes(pack(Rtde.OUTPUTS, Rtde.ascii("\1DOUBLE,VECTOR6D")));
    replies.writeBytes(pack(Rtde.TEXT, Rtde.ascii("hello")));
    replies.writeBytes(pack(Rtde.INPUTS, Rtde.ascii("\1INT32")));
    replies.writeBytes(pack(Rtde.START, new byte[] {1}));
    replies.writeBytes(
        pack(Rtde.DATA, ByteBuffer.allocate(1 + ArmState.BYTES).put((byte) 1).array()));
    Replies.fuzz(
        "rtde",
        mutator -> {
          RtdeClient client =
              new RtdeClient(
                  Replies.saying(mutator.mutate(replies.toByteArray())), new Pulse("arm", 1));
          client.start(125, List.of("timestamp", "actual_q"), List.of("input_int_register_24"));
          ArmState state = new ArmState();
          if (state.decode(client.receive(ArmState.BYTES))) {
            Replies.requireFinite(state, state.stop());
          }
        });
  }

  @Test
  void dashboard() throws InterruptedException {
    byte[] replies = "Connected: Dashboard\nRobotmode: IDLE\nPowering on\n".getBytes(US_ASCII);
    Replies.fuzz(
        "dashboard",
        mutator -> {
          Dashboard dashboard =
              new Dashboard(Replies.saying(mutator.mutate(replies)), new Pulse("arm", 1));
          dashboard.ask("robotmode");
          dashboard.order("power on", "Powering on");
        });
  }

  private static byte[] pack(byte type, byte[] content) {
    int size = 3 + content.length;
    return ByteBuffer.allocate(size).putShort((short) size).put(type).put(content).array();
  }
}

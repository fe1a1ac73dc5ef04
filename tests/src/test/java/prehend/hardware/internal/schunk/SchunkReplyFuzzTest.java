package prehend.hardware.internal.schunk;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import prehend.hardware.internal.Garbled;
import prehend.tests.formats.Replies;

class SchunkReplyFuzzTest {
  @Test
  void handText() throws InterruptedException {
    byte[] replies =
        "VER=0.0.3.3\r\n@debug\r\nPOS=0,1.5,-2,3,4,5,6e1\r\n".getBytes(StandardCharsets.US_ASCII);
    Replies.fuzz(
        "hand text",
        mutator -> {
          SdhClient client = new SdhClient(Replies.saying(mutator.mutate(replies)), false, false);
          client.ask("ver");
          Replies.requireFinite((Object) client.axes(Sdh.Axes.POS));
        });
  }

  @Test
  void handPackets() throws InterruptedException {
    byte[] reply =
        Sdh.packet(Sdh.Axes.POS.code, new int[] {Sdh.AXES, 0}, new double[Sdh.AXES], false);
    Replies.fuzz(
        "hand packets",
        mutator -> {
          SdhClient client = new SdhClient(Replies.saying(mutator.mutate(reply)), true, false);
          Replies.requireFinite((Object) client.axes(Sdh.Axes.POS));
        });
  }

  @Test
  void tactileFrames() throws InterruptedException {
    int[] cells = {0, 0, 0, 7, 7, 300, 0, 0};
    byte[] packet = DsaPacket.write(DsaPacket.FRAME, DsaPacket.frame(1, cells, true));
    Replies.fuzz(
        "tactile frames",
        mutator -> DsaPacket.read(Replies.saying(mutator.mutate(packet))).cells(cells.clone()));
  }

  @Test
  void canLines() throws InterruptedException {
    Replies.fuzz(
        "can lines",
        mutator -> {
          CanFrame frame =
              CanFrame.parse(mutator.mutate("t183827000000905F01001A2B"))
                  .orElseThrow(() -> new Garbled("no line of slcan"));
          CanOpen.isBootUp(frame);
          if (frame.length() == 8) {
            LwaJoint joint = new LwaJoint(3, 0);
            joint.report(frame);
            Replies.requireFinite(joint.position(), joint.velocity(0.01), joint.state().label());
          }
        });
  }
}

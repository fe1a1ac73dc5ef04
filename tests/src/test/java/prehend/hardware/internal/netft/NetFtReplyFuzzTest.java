package prehend.hardware.internal.netft;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import prehend.tests.formats.Replies;

class NetFtReplyFuzzTest {
  @Test
  void calibrationPage() throws InterruptedException {
    String page =
        "<netft><prodname>Net F/T</prodname><scfgfu>lbf</scfgfu><scfgtu>N-m</scfgtu>"
            + "<cfgcpf>1000000</cfgcpf><cfgcpt>1000000.0</cfgcpt></netft>";
    Replies.fuzz(
        "calibration page",
        mutator -> Replies.requireFinite(Calibration.parse(mutator.mutate(page))));
  }

  @Test
  void records() throws InterruptedException {
    ByteBuffer packet = ByteBuffer.allocate(2 * Rdt.RECORD);
    packet.putInt(0, 1).putInt(12, 10).putInt(Rdt.RECORD, 2).putInt(Rdt.RECORD + 4, 14);
    packet.putInt(Rdt.RECORD + 12, -30);
    assertThat(mean(packet.array())).containsExactly(-10, 0, 0, 0, 0, 0);
    Replies.fuzz(
        "records", mutator -> Replies.requireFinite((Object) mean(mutator.mutate(packet.array()))));
  }

  private static double[] mean(byte[] packet) {
    Samples samples = new Samples();
    double[] mean = new double[6];
    assertThat(samples.add(ByteBuffer.wrap(packet), packet.length))
        .isEqualTo(samples.takeMean(mean));
    return mean;
  }
}

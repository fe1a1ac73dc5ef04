package prehend.hardware.internal.netft;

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
}

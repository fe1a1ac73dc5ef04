package prehend.hardware.internal.robotiq;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import prehend.hardware.Pulse;
import prehend.tests.formats.Replies;

class UrcapReplyFuzzTest {
  @Test
  void status() throws Exception {
    byte[] replies = "ackSTA 3\nFLT 0\nPOS 120\n".getBytes(StandardCharsets.US_ASCII);
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String host = server.getInetAddress().getHostAddress();
      Replies.fuzz(
          "urcap",
          mutator -> {
            UrcapPort port = new UrcapPort(new Pulse("gripper", 1), host, server.getLocalPort());
            port.open();
            try (Socket gripper = server.accept()) {
              gripper.getOutputStream().write(mutator.mutate(replies));
              gripper.shutdownOutput();
              port.activate(true);
              port.status();
            } finally {
              port.close();
            }
          });
    }
  }
}

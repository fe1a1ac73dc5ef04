package prehend.hardware.internal.ur;

import java.io.IOException;
import prehend.hardware.Pulse;
import prehend.hardware.internal.Garbled;
import prehend.hardware.internal.Link;

/** The controller's dashboard: one line asked, one line answered. */
final class Dashboard {
  private final Link link;
  private final Pulse pulse;

  Dashboard(Link link, Pulse pulse) throws IOException {
    this.link = link;
    this.pulse = pulse;
    if (!link.readLine('\n').startsWith("Connected")) {
      throw new Garbled("no dashboard greeting");
    }
  }

  String ask(String command) throws IOException {
    long start = System.nanoTime();
    link.write(command + "\n");
    String reply = link.readLine('\n').strip();
    pulse.answered((System.nanoTime() - start) / 1e9);
    return reply;
  }

  /** Gives a command whose reply must start with certain words. */
  void order(String command, String expected) throws IOException {
    String reply = ask(command);
    if (!reply.startsWith(expected)) {
      throw pulse.fail("it refuses \"" + command + "\": " + reply);
    }
  }

  /** Stops the program without waiting for the reply. */
  void stopProgram() throws IOException {
    link.write("stop\n");
  }
}

package prehend.tests.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import prehend.core.robot.RobotFault;
import prehend.hardware.internal.Link;

/** Fuzzes the readers of devices' replies. They are not public, so their tests share packages. */
public final class Replies {
  private static final int TRIALS = 200;

  private Replies() {}

  /** A driver turns every {@link IOException} of its link into a {@link RobotFault}. */
  public static void fuzz(String name, Fuzz.Trial trial) throws InterruptedException {
    Fuzz.run(
        name,
        TRIALS,
        thrown -> thrown instanceof RobotFault || thrown instanceof IOException,
        trial);
  }

  /** A link on which a device says this, whatever it is asked, and then hangs up. */
  public static Link saying(byte[] replies) {
    return new Link(new ByteArrayInputStream(replies), OutputStream.nullOutputStream(), () -> {});
  }

  public static void requireFinite(Object... results) {
    var odd = Contents.of(results).notFinite();
    if (!odd.isEmpty()) {
      throw new AssertionError(odd);
    }
  }
}

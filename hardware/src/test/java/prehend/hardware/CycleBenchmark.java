package prehend.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.hardware.internal.emulator.Vendor;
import prehend.hardware.safety.SafeRobot;
import prehend.hardware.safety.SafetyLimits;

/** Streams a motion to the emulated UR and prints how well time was kept. It runs only by name. */
class CycleBenchmark {
  private static final int SECONDS = Integer.getInteger("seconds", 300);

  @ParameterizedTest
  @ValueSource(ints = {100, 500})
  void stream(int rate, @TempDir Path folder) throws IOException {
    RobotDescription ur = BuiltInRobots.ur5eRobotiq();
    RobotDescription paced =
        new RobotDescription(ur.name(), ur.model(), 1.0 / rate, ur.groups(), ur.sensors());
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Bench bench = new Bench("ur", paced, Vendor.Options.USUAL, Map.of());
        RealRobot real = RealRobot.connect(bench.file(folder, 0.5))) {
      Robot robot = new SafeRobot(real, SafetyLimits.CAUTIOUS);
      Command command = new Command(ur.model().dofCount());
      int cycles = rate * SECONDS;
      long allocated = 0;
      for (int cycle = 0; cycle < cycles; cycle++) {
        allocated = cycle == cycles / 2 ? threads.getCurrentThreadAllocatedBytes() : allocated;
        command.set(0, CommandMode.POSITION, 1 - Math.cos((double) cycle / rate));
        robot.step(command);
      }
      Pulse arm = real.devices().get(0).pulse();
      System.out.printf(
          Locale.ROOT,
          "%d Hz: %d of %d cycles missed; %.2f bytes a cycle; command to echo %.2f / %.2f / %.2f ms (median / 99%% / most)%n",
          rate,
          real.missedCycles(),
          cycles,
          2.0 * (threads.getCurrentThreadAllocatedBytes() - allocated) / cycles,
          1e3 * arm.roundTrip(50),
          1e3 * arm.roundTrip(99),
          1e3 * arm.roundTrip(100));

      assertThat(real.cycles()).isEqualTo(cycles);
    }
  }
}

package prehend.tests.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.internal.log.LoggedRobot;
import prehend.core.internal.log.RunLog;
import prehend.core.internal.log.Scenery;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Bands;
import prehend.core.skill.Event;
import prehend.core.skill.Journal;
import prehend.core.skill.Outline;
import prehend.experiments.internal.format.Json;
import prehend.experiments.internal.logs.RunHeader;
import prehend.experiments.internal.trial.Provenance;
import prehend.experiments.internal.trial.Setup;

/** The log of a made-up hour on a real robot, in which every name is markup. */
final class LongRun implements Robot {
  static final String NAME = "</script><img src=x onerror=window.broken=1><!--";
  static final double SPIKE = 77;

  private static final int SECONDS = 3600;
  private static final int SKILL_SECONDS = 2;

  private final RobotDescription description;
  private final Observation observation;
  private long cycle;

  private LongRun(int rate) {
    RobotDescription arm = BuiltInRobots.ur5eRobotiq();
    description = new RobotDescription(NAME, arm.model(), 1.0 / rate, arm.groups(), List.of());
    observation = new Observation(description);
  }

  /** The monitor's value has one spike, which lasts a single cycle. */
  static void write(Path folder, int rate, int channels) throws IOException {
    LongRun robot = new LongRun(rate);
    Setup setup =
        new Setup(
            NAME, NAME, Map.of(NAME, NAME), List.of(NAME), NAME, Map.of(), Map.of(), Map.of());
    String about = Json.line(new RunHeader(setup, 0, Provenance.current()));
    Path file = Files.createDirectories(folder).resolve(RunLog.FILE);
    LoggedRobot logged =
        new LoggedRobot(robot, Scenery.of(robot.description.model()), file, about, Map.of());
    Journal.Listener log = logged.listener();
    List<Outline.Part> parts = List.of(new Outline.Part(NAME, List.of(NAME)));
    log.outlined(
        0, new Outline(NAME, parts, List.of(new Outline.Link(NAME, NAME, NAME)), Map.of()));
    Bands bands =
        Bands.of(IntStream.range(0, channels).mapToObj(c -> NAME + c / 3 + "." + c).toList());
    Command command = new Command(robot.description.model().dofCount());
    for (int i = 0; i < SECONDS * rate; i++) {
      double time = logged.step(command).time();
      for (int c = 0; c < channels; c++) {
        bands.means()[c] = Math.sin(time / (20 + c));
        bands.values()[c] = bands.means()[c] + 0.1 * Math.sin(7 * time);
        bands.deviations()[c] = 0.1;
      }
      boolean spike = i == SECONDS * rate / 3;
      log.watched(time, spike ? SPIKE : 1, 5);
      log.expected(time, bands);
      if (spike || i % (SKILL_SECONDS * rate) == 0) {
        log.event(new Event(time, spike ? Event.Type.ANOMALY : Event.Type.SKILL, NAME, Map.of()));
      }
    }
    logged.finish(
        "{\"success\":null,\"completed\":true,\"metrics\":{},\"reason\":" + Json.line(NAME) + "}");
  }

  @Override
  public RobotDescription description() {
    return description;
  }

  @Override
  public Observation observe() {
    return observation;
  }

  @Override
  public Observation step(Command command) {
    observation.setTime(++cycle * description.period());
    observation.positions()[5] = Math.sin(observation.time() / 100);
    return observation;
  }

  @Override
  public void hold() {}

  @Override
  public void close() {}
}

package prehend.tests.bench;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import prehend.experiments.internal.trial.Task;
import prehend.experiments.internal.trial.Trial;
import prehend.experiments.internal.trial.TrialResult;
import prehend.tests.Outside;
import prehend.worlds.World;
import prehend.worlds.Worlds;

/** What {@code tests/bench --speeds} measures and prints. */
final class SpeedTables implements Tables {
  private static final double HELP_TARGET = 0.5;

  private final ArrayNode json;
  private final Markdown speeds =
      new Markdown("name", "work", "time", "target", "ten times the", "time then", "growth");
  private final Markdown trials =
      new Markdown("world", "simulated", "time", "times real time", "target", "a log adds");

  SpeedTables(ArrayNode json) {
    this.json = json;
  }

  @Override
  public Map<String, Runnable> rows() {
    Map<String, Runnable> rows = new LinkedHashMap<>();
    Speed.ALL.forEach(speed -> rows.put(speed.name(), () -> add(speed)));
    rows.put("help", this::addHelp);
    Worlds.all().forEach(world -> rows.put(world.name(), () -> add(world)));
    return rows;
  }

  @Override
  public List<Markdown> tables() {
    return List.of(speeds, trials);
  }

  private void add(Speed speed) {
    double seconds = speed.seconds(1);
    ObjectNode row = json.addObject().put("name", speed.name()).put("ours", seconds);
    String larger = "";
    String growth = "";
    if (!speed.grows().isEmpty()) {
      double tenfold = speed.seconds(10);
      row.put("atTenTimes", tenfold);
      larger = Markdown.time(tenfold);
      growth = Markdown.digits(tenfold / seconds) + " ×";
    }
    speeds.row(
        "`" + speed.name() + "`",
        speed.work(),
        Markdown.time(seconds),
        target(seconds, speed.target()),
        speed.grows(),
        larger,
        growth);
  }

  /** The first call may build the command, and the median leaves it out. */
  private void addHelp() {
    double seconds = DoubleStream.generate(SpeedTables::helpSeconds).limit(5).sorted().toArray()[2];
    json.addObject().put("name", "help").put("ours", seconds);
    String time = Markdown.time(seconds);
    speeds.row("`help`", "`./prehend --help`", time, target(seconds, HELP_TARGET), "", "", "");
  }

  /** Seed 1 warms the code up; seeds 2 and 3 are timed, from building the scene to the verdict. */
  private void add(World world) {
    Task task = Task.of(world, Map.of(), Optional.empty());
    new Trial(task, 1).simulate(Task.SIMULATED);
    double start = CpuTime.now();
    double simulated = 0;
    for (int seed = 2; seed <= 3; seed++) {
      TrialResult result = new Trial(task, seed).simulate(Task.SIMULATED);
      simulated += result.simSeconds() / 2;
    }
    double seconds = (CpuTime.now() - start) / 2;
    int target = world.name().startsWith("bottle") ? 4 : 10;
    json.addObject().put("name", world.name()).put("ours", seconds).put("simSeconds", simulated);
    trials.row(
        "`" + world.name() + "`",
        Markdown.time(simulated),
        Markdown.time(seconds),
        Markdown.digits(simulated / seconds),
        target + Markdown.verdict(simulated / seconds >= target),
        Math.round(100 * LogCost.share(task)) + "%");
  }

  private static String target(double seconds, double target) {
    return Double.isNaN(target) ? "" : Markdown.time(target) + Markdown.verdict(seconds <= target);
  }

  private static double helpSeconds() {
    ProcessBuilder help =
        new ProcessBuilder(Outside.checkout().resolve("prehend").toString(), "--help")
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.INHERIT);
    try {
      long start = System.nanoTime();
      if (help.start().onExit().join().exitValue() != 0) {
        throw new IllegalStateException("./prehend --help failed");
      }
      return 1e-9 * (System.nanoTime() - start);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

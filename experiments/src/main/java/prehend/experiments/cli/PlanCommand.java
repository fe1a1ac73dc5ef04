package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.core.internal.Texts;
import prehend.core.io.Names;
import prehend.core.settings.Settings;
import prehend.learning.planning.ppddl.Episode;
import prehend.learning.planning.ppddl.Planner;
import prehend.learning.planning.ppddl.PpddlProblem;

/** Runs episodes in a PPDDL problem. */
@Command(
    name = "plan",
    description = "Plan and act in a PPDDL problem, and count the episodes that reach its goal.",
    footer = "%nExample:%n  prehend plan domain.pddl p01.pddl --planner uct --episodes 100")
final class PlanCommand implements Subcommand {
  private static final int MOST_EPISODES = 100_000;

  @Parameters(index = "0", paramLabel = "DOMAIN", description = "The file with the domain.")
  Path domain = Path.of("");

  @Parameters(index = "1", paramLabel = "PROBLEM", description = "The file with the problem.")
  Path problem = Path.of("");

  @Option(names = "--planner", paramLabel = "NAME", description = "prada (default), uct or sst.")
  String plannerName = "prada";

  @Option(
      names = "--episodes",
      paramLabel = "N",
      description = "How many to run (default 1). Episode i has the seed plus i.")
  int episodes = 1;

  @Mixin SeedOption seed = new SeedOption();
  @Mixin SetOption set = new SetOption();

  @Override
  public Answer run(Console console) {
    Planner planner = planner();
    Settings settings = set.of(planner.settings());
    Counts.require("--episodes", episodes, MOST_EPISODES);
    PpddlProblem task = PpddlProblem.read(domain, problem);
    List<Episode> runs = new ArrayList<>();
    try (ProgressDisplay bar = console.progress("planning")) {
      for (int i = 0; i < episodes; i++) {
        runs.add(task.run(planner, settings, seed.value + i));
        bar.report(i + 1L, episodes);
      }
    }
    if (episodes == 1) {
      runs.get(0).actions().forEach(action -> console.say(action.toString()));
    }
    Result result = Result.of(Texts.word(planner), runs);
    String text =
        Console.format(
            "%s with %s: the goal in %d of %d episodes. Mean %.1f actions and reward %.2f;"
                + " median decision %.2f ms.",
            task.name(),
            result.planner,
            result.goals,
            episodes,
            result.meanSteps,
            result.meanReward,
            result.decisionMillis);
    boolean failed = task.hasGoal() && result.goals == 0;
    return new Answer(failed ? Status.FAILED : Status.DONE, text, result);
  }

  private Planner planner() {
    List<String> known = Arrays.stream(Planner.values()).map(Texts::word).toList();
    return Arrays.stream(Planner.values())
        .filter(planner -> Texts.word(planner).equalsIgnoreCase(plannerName))
        .findFirst()
        .orElseThrow(() -> Names.unknown("planner", plannerName, known));
  }

  private record Result(
      String planner,
      int episodes,
      long goals,
      double meanSteps,
      double meanReward,
      double decisionMillis) {
    static Result of(String planner, List<Episode> runs) {
      double[] millis =
          runs.stream().flatMap(run -> run.decisionMillis().stream()).mapToDouble(t -> t).toArray();
      return new Result(
          planner,
          runs.size(),
          runs.stream().filter(Episode::reachedGoal).count(),
          runs.stream().mapToInt(run -> run.actions().size()).average().orElseThrow(),
          runs.stream().mapToDouble(Episode::reward).average().orElseThrow(),
          millis.length == 0 ? 0 : new Median().evaluate(millis));
    }
  }
}

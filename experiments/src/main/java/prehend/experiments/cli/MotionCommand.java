package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import prehend.control.moveit.MotionProblem;
import prehend.control.moveit.MoveItRobot;
import prehend.control.path.JointPaths;
import prehend.control.path.PathPlanner;
import prehend.core.Seeds;
import prehend.core.io.InputException;

/** Plans collision-free paths for MoveIt's scene and request files. */
@Command(
    name = "motion",
    description = "Plan collision-free motion for MoveIt scene and request files.",
    footer =
        "%nExample:%n  prehend motion --urdf panda.urdf --srdf panda.srdf \\%n"
            + "      --scene scene0001.yaml --request request0001.yaml --json")
final class MotionCommand implements Subcommand {
  @Option(names = "--urdf", paramLabel = "FILE", required = true, description = "The robot.")
  Path urdf = Path.of("");

  @Option(
      names = "--srdf",
      paramLabel = "FILE",
      description = "Its groups, and the links that may touch.")
  @Nullable Path srdf;

  @Option(
      names = "--scene",
      paramLabel = "FILE",
      required = true,
      description = "A planning scene: one for each request, or one for all.")
  List<Path> scenes = new ArrayList<>();

  @Option(
      names = "--request",
      paramLabel = "FILE",
      required = true,
      description = "A motion request with a joint goal; repeat for more.")
  List<Path> requests = new ArrayList<>();

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Samples to draw before giving up (default ${DEFAULT-VALUE}).")
  int iterations = PathPlanner.DEFAULT_ITERATIONS;

  @Mixin SeedOption seed = new SeedOption();

  /** The paths hold the joints of {@code jointNames}, in that order. */
  record Report(List<String> jointNames, List<Result> problems) {}

  /** One problem. Its {@code seconds} include the shortening, but not the reading of its files. */
  record Result(
      String scene,
      String request,
      boolean solved,
      String reason,
      List<double[]> path,
      double length,
      double seconds,
      double firstPathSeconds) {}

  @Override
  public Answer run(Console console) {
    checkOptions();
    MoveItRobot robot =
        srdf == null
            ? MoveItRobot.read(urdf, console::warn)
            : MoveItRobot.read(urdf, srdf, console::warn);
    List<MotionProblem> problems = new ArrayList<>();
    for (int i = 0; i < requests.size(); i++) {
      problems.add(robot.problem(scene(i), requests.get(i)));
    }
    int[] shown =
        problems.stream().flatMap(p -> p.dofs().stream()).mapToInt(d -> d).distinct().toArray();
    Arrays.sort(shown);
    List<Result> results = new ArrayList<>();
    for (MotionProblem problem : problems) {
      Result result = solve(results.size(), problem, shown);
      results.add(result);
      console.say(line(result));
    }
    List<String> names =
        Arrays.stream(shown).mapToObj(dof -> robot.model().dofs().get(dof).name()).toList();
    Status status = results.stream().allMatch(Result::solved) ? Status.DONE : Status.FAILED;
    return new Answer(status, summary(results), new Report(names, results));
  }

  private void checkOptions() {
    if (scenes.size() != 1 && scenes.size() != requests.size()) {
      throw new InputException(
          "there are " + scenes.size() + " scenes for " + requests.size() + " requests",
          "Give one --scene for each --request, or one for all");
    }
    if (iterations < 0) {
      throw new InputException("--iterations is " + iterations, "Give 0 or more");
    }
  }

  private Path scene(int problem) {
    return scenes.get(scenes.size() == 1 ? 0 : problem);
  }

  private Result solve(int index, MotionProblem problem, int[] shown) {
    long began = System.nanoTime();
    // Each problem starts the stream afresh, so that its path does not depend on the others.
    RandomGenerator random = Seeds.stream(seed.value, "motion");
    PathPlanner planner = new PathPlanner(problem.scene(), problem.dofs(), iterations);
    Optional<List<double[]>> first =
        problem.objection(problem.start()).isPresent()
            ? Optional.empty()
            : problem.goals().stream()
                .filter(goal -> problem.objection(goal).isEmpty())
                .flatMap(goal -> planner.firstPath(problem.start(), goal, random).stream())
                .findFirst();
    double firstPathSeconds = (System.nanoTime() - began) / 1e9;
    List<double[]> path =
        first
            .map(found -> planner.tighten(planner.shorten(found, random), random))
            .orElse(List.of());
    return new Result(
        scene(index).toString(),
        requests.get(index).toString(),
        first.isPresent(),
        first.isPresent() ? "solved" : whyUnsolved(problem),
        path.stream().map(q -> Arrays.stream(shown).mapToDouble(dof -> q[dof]).toArray()).toList(),
        JointPaths.length(path),
        (System.nanoTime() - began) / 1e9,
        firstPathSeconds);
  }

  private String whyUnsolved(MotionProblem problem) {
    Optional<String> atStart = problem.objection(problem.start());
    if (atStart.isPresent()) {
      return "the start is " + atStart.get();
    }
    if (problem.goals().stream().allMatch(goal -> problem.objection(goal).isPresent())) {
      return "the goal is " + problem.objection(problem.goals().get(0)).orElseThrow();
    }
    return "no path was found in " + iterations + " samples; --iterations allows more";
  }

  private static String line(Result result) {
    return result.solved
        ? Console.format(
            "%s: %.2f rad through %d points, in %.1f ms",
            result.request, result.length, result.path.size(), 1000 * result.seconds)
        : result.request + ": not solved: " + result.reason;
  }

  private static String summary(List<Result> results) {
    List<Result> solved = results.stream().filter(Result::solved).toList();
    String count = "Solved " + solved.size() + " of " + results.size();
    double mean = solved.stream().mapToDouble(Result::length).average().orElse(0);
    return solved.isEmpty()
        ? count + "."
        : Console.format("%s; the mean length is %.2f rad. --json prints the paths.", count, mean);
  }
}

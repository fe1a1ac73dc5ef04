package prehend.tests.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import prehend.control.moveit.MotionProblem;
import prehend.control.path.PathPlanner;
import prehend.tests.Outside;

/** The public motion problems to a first path, against OMPL's RRT-Connect with FCL. */
@Warmup(iterations = 12, time = 1)
public class MotionRow extends Timed implements Row {
  /** A search's time varies widely with its seed, so each problem is solved this many times. */
  private static final int ROUNDS = 5;

  /** MoveIt's usual spacing of checks along an edge, as a share of the joint space's diagonal. */
  private static final double RESOLUTION = 0.005;

  private static final double[] RANGES = {0.25, 0.5, 1, 2};

  private Panda panda;
  private List<Path> scenes;
  private List<MotionProblem> problems;
  private List<PathPlanner> planners;

  @Setup
  public void read() {
    panda = new Panda();
    try (Stream<Path> all = Files.walk(Outside.data("motion"))) {
      scenes = all.filter(file -> name(file).startsWith("scene")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    problems = scenes.stream().map(scene -> panda.robot.problem(scene, request(scene))).toList();
    planners = problems.stream().map(p -> new PathPlanner(p.scene(), p.dofs())).toList();
  }

  @Benchmark
  @OperationsPerInvocation(ROUNDS)
  public void firstPaths(Blackhole sink) {
    for (int round = 0; round < ROUNDS; round++) {
      for (int problem = 0; problem < problems.size(); problem++) {
        sink.consume(firstPath(problem, round));
      }
    }
  }

  @Override
  public Heading heading() {
    return new Heading(
        "motion", "The 70 problems, each to a first path", "OMPL's RRT-Connect with FCL", 0.2);
  }

  @Override
  public Result measure() {
    read();
    FclScenes writer = new FclScenes(panda);
    Numbers input = writer.robot().add(problems.size());
    for (int i = 0; i < problems.size(); i++) {
      input.list(problems.get(i).start()).list(problems.get(i).goals().get(0));
      input.list(firstPath(i, 0).toArray(double[][]::new));
      writer.addScene(scenes.get(i), input);
    }
    input.add(ROUNDS, RESOLUTION).list(RANGES);
    Peer.Run peer =
        Peer.compiled("motion", "-I/usr/include/ompl-1.5", "-lompl", "-lfcl", "-lccd")
            .fastest(input, this::agrees);
    List<List<double[]>> paths = paths(peer);
    long grazing = IntStream.range(0, paths.size()).filter(i -> !isFree(i, paths.get(i))).count();
    return new Result(
        Jmh.seconds(MotionRow.class, "firstPaths"),
        peer.seconds(),
        peer.setting(),
        "both solve all; FCL finds our paths free, and we its waypoints; %d of its %d paths"
                .formatted(grazing, paths.size())
            + " touch something between two checks");
  }

  private List<double[]> firstPath(int index, int round) {
    MotionProblem problem = problems.get(index);
    return planners
        .get(index)
        .firstPath(
            problem.start(), problem.goals().get(0), new SplittableRandom(100L * round + index))
        .orElseThrow();
  }

  private boolean agrees(Peer.Run run) {
    List<List<double[]>> paths = paths(run);
    return run.answer()[0] == problems.size()
        && IntStream.range(0, paths.size())
            .allMatch(
                i -> !paths.get(i).isEmpty() && paths.get(i).stream().allMatch(planner(i)::isFree));
  }

  private boolean isFree(int search, List<double[]> path) {
    return IntStream.range(1, path.size())
        .allMatch(i -> planner(search).isFree(path.get(i - 1), path.get(i)));
  }

  private PathPlanner planner(int search) {
    return planners.get(search % planners.size());
  }

  /** The answer is the count of our paths that FCL confirms, then each path's size and numbers. */
  private List<List<double[]>> paths(Peer.Run run) {
    double[] answer = run.answer();
    int dofs = panda.model.dofCount();
    List<List<double[]>> paths = new ArrayList<>();
    for (int at = 1; at < answer.length; at += 1 + (int) answer[at]) {
      int first = at + 1;
      paths.add(
          IntStream.range(0, (int) answer[at] / dofs)
              .mapToObj(i -> Arrays.copyOfRange(answer, first + i * dofs, first + (i + 1) * dofs))
              .toList());
    }
    return paths;
  }

  private static Path request(Path scene) {
    return scene.resolveSibling(name(scene).replace("scene", "request"));
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}

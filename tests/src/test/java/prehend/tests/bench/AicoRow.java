package prehend.tests.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import prehend.control.aico.MotionPlan;
import prehend.control.grasp.PosedMotion;
import prehend.control.task.TaskSet;

/** The reaches that the grab skill poses, against iLQG, which stops when it has AICO's cost. */
@Warmup(iterations = 12, time = 1)
public class AicoRow extends Timed implements Row {
  /** A cost this much above AICO's counts as the same. */
  private static final double SAME_COST = 1.01;

  /** The baseline's settings. A coarse start is the one that AICO's planner makes. */
  public enum Baseline {
    PLAIN(0, 0.5, "all slices from the start"),
    COARSE(40, 0.5, "40 slices first, steps of at most 0.5 rad"),
    BOLD(40, Double.POSITIVE_INFINITY, "40 slices first, steps of any length");

    private final int coarseSlices;
    private final double longestStep;
    private final String words;

    Baseline(int coarseSlices, double longestStep, String words) {
      this.coarseSlices = coarseSlices;
      this.longestStep = longestStep;
      this.words = words;
    }
  }

  @Param("COARSE")
  Baseline baseline = Baseline.COARSE;

  private List<PosedMotion> reaches;
  private List<MotionPlan> plans;

  @Setup
  public void pose() {
    reaches = new Tabletop(Tabletop.CANS).reaches();
    plans = reaches.stream().map(PosedMotion::plan).toList();
  }

  @Benchmark
  @OperationsPerInvocation(Tabletop.CANS)
  public void aico(Blackhole sink) {
    reaches.forEach(reach -> sink.consume(reach.plan()));
  }

  @Benchmark
  @OperationsPerInvocation(Tabletop.CANS)
  public void ilqg(Blackhole sink) {
    IntStream.range(0, reaches.size()).forEach(reach -> sink.consume(ilqg(reach)));
  }

  @Override
  public Heading heading() {
    return new Heading("aico", "A reach of `blocks`, to the same cost", "iLQG", 0.7);
  }

  @Override
  public Result measure() {
    pose();
    IntStream.range(0, reaches.size()).forEach(this::requireSameProblem);
    List<Peer.Run> runs = new ArrayList<>();
    for (Baseline setting : Baseline.values()) {
      baseline = setting;
      double[] shares =
          IntStream.range(0, reaches.size())
              .mapToDouble(reach -> ilqg(reach).cost() / plans.get(reach).cost())
              .toArray();
      double seconds = Jmh.seconds(AicoRow.class, "ilqg", Map.of("baseline", setting.name()));
      runs.add(new Peer.Run(setting.words, seconds, shares));
    }
    Peer.Run peer =
        Peer.fastest(runs, run -> Arrays.stream(run.answer()).allMatch(s -> s <= SAME_COST));
    double[] ones = plans.stream().mapToDouble(plan -> 1).toArray();
    return new Result(
        Jmh.seconds(AicoRow.class, "aico"),
        peer.seconds(),
        peer.setting(),
        "five reaches, costs within " + Markdown.digits(100 * peer.gap(ones)) + "%");
  }

  private Ilqg ilqg(int index) {
    PosedMotion reach = reaches.get(index);
    List<double[]> seed = reach.seed();
    if (baseline.coarseSlices > 0) {
      seed =
          start(reach, baseline.coarseSlices, seed)
              .optimise(0, 0.005, baseline.longestStep)
              .postures();
    }
    return start(reach, plans.get(index).slices(), seed)
        .optimise(SAME_COST * plans.get(index).cost(), 0, baseline.longestStep);
  }

  private void requireSameProblem(int index) {
    MotionPlan plan = plans.get(index);
    double cost = start(reaches.get(index), plan.slices(), plan.postures()).cost();
    if (!(Math.abs(cost / plan.cost() - 1) < 1e-6)) {
      throw new Disagreement("iLQG prices at " + cost + " a plan that costs " + plan.cost());
    }
  }

  private static Ilqg start(PosedMotion reach, int slices, List<double[]> seed) {
    return new Ilqg(reach.tasks(), controlCost(reach.tasks()), reach.duration(), slices, seed);
  }

  /** As docs/control.md says: 1 for the slowest joint, and less for faster ones. */
  private static double[] controlCost(TaskSet tasks) {
    double[] speeds =
        tasks.dofs().stream()
            .mapToDouble(d -> tasks.model().dofs().get(d).limits().speed())
            .toArray();
    double slowest = Arrays.stream(speeds).min().orElseThrow();
    return Arrays.stream(speeds)
        .map(speed -> Math.max(0.05, Math.pow(slowest / speed, 2)))
        .toArray();
  }
}

package prehend.tests.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import prehend.core.Progress;
import prehend.core.geometry.Pose;
import prehend.core.io.InputFiles;
import prehend.core.settings.Settings;
import prehend.learning.logic.Action;
import prehend.learning.logic.Transition;
import prehend.learning.rules.RuleLearner;
import prehend.learning.rules.RuleSet;
import prehend.worlds.Explorable;
import prehend.worlds.World;
import prehend.worlds.Worlds;
import prehend.worlds.internal.blocks.program.Arrangement;
import prehend.worlds.internal.blocks.program.Block;
import prehend.worlds.internal.blocks.program.Objective;
import prehend.worlds.internal.blocks.program.Placed;
import prehend.worlds.internal.blocks.program.Strategist;

/** Benchmarks of rules and PRADA, on the world {@code blocks}. */
public final class SymbolicSpeeds {
  private SymbolicSpeeds() {}

  /** The first decision in random piles of four colours, with the shipped rules. */
  @Warmup(iterations = 1, time = 10)
  @Measurement(iterations = 1, time = 3)
  public static class Decision extends Timed {
    @Param("9")
    int blocks;

    private final SplittableRandom random = new SplittableRandom(1);
    private RuleSet rules;

    @Setup
    public void read() {
      String name = "blocks.rules";
      World world = Worlds.named("blocks");
      rules = RuleSet.parse(Path.of(name), InputFiles.readResource(world.getClass(), name));
    }

    @Benchmark
    public List<Action> run() {
      List<Placed> placed = new ArrayList<>();
      for (int i = 0; i < scale * blocks; i++) {
        Block.Colour colour = Block.Colour.values()[random.nextInt(Block.Colour.values().length)];
        Block block = new Block("b" + i, Block.Form.CYLINDER, colour, 0.07, 0.075);
        int pile = i / 3;
        Pose pose = Pose.at(0.4 + 0.2 * (pile / 5), 0.2 * (pile % 5 - 2), 0.075 * (i % 3 + 0.5));
        placed.add(new Placed(block, pose));
      }
      return new Strategist(rules, Objective.PILE_PER_COLOUR, block -> true, 1)
          .plan(Arrangement.of(placed));
    }
  }

  /** Learning from what {@code prehend collect blocks} records. */
  @Warmup(iterations = 1, time = 8)
  @Measurement(iterations = 1, time = 3)
  public static class Rules extends Timed {
    private final List<Transition> transitions = new ArrayList<>();

    @Setup
    public void collect() {
      Explorable world = (Explorable) Worlds.named("blocks");
      for (int episode = 0; transitions.size() < 500 * scale; episode++) {
        transitions.addAll(world.episode(1, episode));
      }
    }

    @Benchmark
    public RuleSet run() {
      return RuleLearner.learn(
          transitions.subList(0, 500 * scale), Settings.DEFAULTS, Progress.NONE);
    }
  }
}

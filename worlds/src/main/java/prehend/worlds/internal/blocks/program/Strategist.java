package prehend.worlds.internal.blocks.program;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import prehend.core.io.InputException;
import prehend.core.settings.Settings;
import prehend.core.skill.Outline;
import prehend.learning.logic.Action;
import prehend.learning.logic.State;
import prehend.learning.logic.Symbol;
import prehend.learning.planning.Goal;
import prehend.learning.planning.Prada;
import prehend.learning.rules.RuleSet;

/** Plans towards an aim with PRADA and learned rules. Use one for each trial. */
public final class Strategist {
  private final RuleSet rules;
  private final Aim aim;
  private final Predicate<Block> takeable;
  private final long seed;
  private @Nullable Planners current;

  /** The predicate tells which blocks fit into the hand. */
  public Strategist(RuleSet rules, Aim aim, Predicate<Block> takeable, long seed) {
    this.takeable = takeable;
    this.rules = rules;
    this.aim = aim;
    this.seed = seed;
  }

  /** Refuses rules that were learned in another world. Their derived symbols are their own. */
  public static RuleSet checked(RuleSet rules, Path file) {
    for (Symbol needed : Symbols.VOCABULARY.symbols()) {
      if (!needed.isDerived()
          && rules.vocabulary().find(needed.name()).filter(has -> alike(has, needed)).isEmpty()) {
        throw new InputException(
            file,
            "these rules do not declare " + needed.name() + " as the blocks world does",
            "Learn them from the transitions of \"prehend collect blocks\"");
      }
    }
    if (rules.vocabulary().symbols(Symbol.Kind.ACTION).size()
        > Symbols.VOCABULARY.symbols(Symbol.Kind.ACTION).size()) {
      throw new InputException(
          file, "these rules declare an action that the robot lacks", "Keep only grab and puton");
    }
    return rules;
  }

  /** Whether a block fits into the hand. */
  boolean mayTake(Block block) {
    return takeable.test(block);
  }

  Aim aim() {
    return aim;
  }

  /**
   * The best actions that it finds from here, the first of them possible; none if nothing helps.
   */
  public List<Action> plan(Arrangement scene) {
    State state = Symbols.describe(scene, rules.vocabulary());
    List<Block> blocks = Placed.blocksOf(scene.blocks());
    if (current == null || !current.blocks.equals(blocks)) {
      Goal goal = aim.goal(state, blocks, takeable);
      Prada prada = new Prada(rules, goal, Settings.DEFAULTS, seed);
      current = new Planners(blocks, prada, new Detours(rules, goal::reward, takeable));
    }
    return current.detours.vet(current.prada.plan(state).actions(), state, scene);
  }

  Outline outline() {
    return rules.outline();
  }

  /** The outline's name for the rule that predicts an action. */
  String nameOfRule(Arrangement scene, Action action) {
    return rules.nameOfRule(Symbols.describe(scene, rules.vocabulary()), action);
  }

  private static boolean alike(Symbol one, Symbol other) {
    return one.kind() == other.kind() && one.arity() == other.arity() && !one.isDerived();
  }

  /** They hold for as long as no further block comes into sight. */
  private record Planners(List<Block> blocks, Prada prada, Detours detours) {}
}

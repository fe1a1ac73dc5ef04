package prehend.worlds.internal.scene.program;

import java.util.List;
import java.util.function.Predicate;
import prehend.core.geometry.Pose;
import prehend.learning.logic.State;
import prehend.learning.planning.Goal;
import prehend.worlds.internal.blocks.program.Aim;
import prehend.worlds.internal.blocks.program.Arrangement;
import prehend.worlds.internal.blocks.program.Block;
import prehend.worlds.internal.blocks.program.Placed;
import prehend.worlds.internal.blocks.program.Symbols;

/** A goal in the language of rules, as the robot judges it from what it sees. */
public final class Formula implements Aim {
  private final String text;

  /** The same in the words of the rules, which say {@code inhand} for a referee's {@code held}. */
  private final String inRules;

  /** Refuses a formula that speaks of anything but these blocks and the table. */
  public Formula(String text, List<Block> blocks) {
    this.text = text.strip();
    inRules = text.replaceAll("(?i)\\bheld(?=\\s*\\()", "inhand");
    List<Placed> anywhere = blocks.stream().map(block -> new Placed(block, Pose.IDENTITY)).toList();
    Goal.parse(Symbols.describe(Arrangement.of(anywhere)), inRules);
  }

  @Override
  public String description() {
    return text;
  }

  @Override
  public boolean isMetBy(Arrangement scene) {
    State state = Symbols.describe(scene);
    return Goal.parse(state, inRules).isAchieved(state);
  }

  @Override
  public Goal goal(State state, List<Block> blocks, Predicate<Block> takeable) {
    return Goal.parse(state, inRules);
  }
}

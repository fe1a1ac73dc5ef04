package prehend.worlds.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.learning.logic.Action;
import prehend.learning.rules.RuleSet;
import prehend.worlds.internal.blocks.program.Arrangement;
import prehend.worlds.internal.blocks.program.Motion;
import prehend.worlds.internal.blocks.program.Objective;
import prehend.worlds.internal.blocks.program.Placed;
import prehend.worlds.internal.blocks.program.Strategist;
import prehend.worlds.internal.blocks.program.Symbols;

/** Plays a task through with a perfect hand and no physics. */
final class Rehearsal {
  private static final int MOST_ACTIONS = 100;

  private Rehearsal() {}

  /** The actions that led to the objective. It throws if they did not. */
  static List<Action> actions(RuleSet rules, Objective objective, List<Placed> layout, long seed) {
    Strategist strategist = new Strategist(rules, objective, block -> true, seed);
    Arrangement scene = Arrangement.of(layout);
    List<Action> actions = new ArrayList<>();
    while (!objective.isMetBy(scene)) {
      List<Action> plan = strategist.plan(scene);
      if (plan.isEmpty() || actions.size() == MOST_ACTIONS) {
        throw new AssertionError("stuck at " + scene + " after " + actions.size());
      }
      actions.add(plan.get(0));
      scene = after(Symbols.motion(plan.get(0), scene), scene);
    }
    return actions;
  }

  static Arrangement after(Motion motion, Arrangement scene) {
    if (motion instanceof Motion.Take take) {
      Pose lifted = Pose.at(take.block().centre().withZ(1));
      return Arrangement.of(moved(scene, take.block(), lifted), lifted.position(), true);
    }
    if (motion instanceof Motion.SetDown setDown) {
      return Arrangement.of(moved(scene, scene.held().orElseThrow(), setDown.worldFromBlock()));
    }
    throw new AssertionError(motion + " at " + scene);
  }

  private static List<Placed> moved(Arrangement scene, Placed block, Pose to) {
    return scene.blocks().stream()
        .map(each -> each.equals(block) ? new Placed(block.block(), to) : each)
        .toList();
  }
}

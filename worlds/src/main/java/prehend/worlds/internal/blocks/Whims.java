package prehend.worlds.internal.blocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import prehend.learning.logic.Action;
import prehend.worlds.internal.blocks.program.Arrangement;
import prehend.worlds.internal.blocks.program.Placed;
import prehend.worlds.internal.blocks.program.Symbols;
import prehend.worlds.internal.blocks.program.Table;

/** Random actions with a slight bias to high towers, as in the paper's section V. */
final class Whims {
  /** The share of actions chosen blindly; the senseless ones teach the rules their contexts. */
  private static final double BLIND_SHARE = 0.3;

  private static final int TABLE_LOTS = 2;

  private Whims() {}

  static Action choose(Arrangement scene, RandomGenerator random) {
    List<Action> lots =
        random.nextDouble() < BLIND_SHARE ? Symbols.actions(scene) : sensible(scene);
    return lots.get(random.nextInt(lots.size()));
  }

  /** A pile is as likely to be taken from as any other, but is added to by its height. */
  private static List<Action> sensible(Arrangement scene) {
    boolean holding = scene.held().isPresent();
    List<Action> lots = new ArrayList<>();
    for (List<Placed> pile : scene.piles()) {
      String top = pile.get(pile.size() - 1).name();
      lots.addAll(
          holding
              ? Collections.nCopies(pile.size(), Symbols.putOn(top))
              : List.of(Symbols.grab(top)));
    }
    if (holding) {
      lots.addAll(Collections.nCopies(TABLE_LOTS, Symbols.putOn(Table.NAME)));
    }
    return lots;
  }
}

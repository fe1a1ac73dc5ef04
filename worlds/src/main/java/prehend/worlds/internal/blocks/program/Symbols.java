package prehend.worlds.internal.blocks.program;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import prehend.learning.logic.Action;
import prehend.learning.logic.State;
import prehend.learning.logic.Vocabulary;

/** The relational language of the blocks world, and its ties to arrangements and motions. */
public final class Symbols {
  /** Colours are left out: they decide the goal, but not what an action does. */
  public static final Vocabulary VOCABULARY =
      Vocabulary.parse(
          """
          predicate table(X)
          predicate on(X, Y)
          predicate inhand(X)
          predicate upright(X)
          function size(X)
          derived clear(X) = not inhand(X) and not exists Y: on(Y, X)
          derived inhandNil() = not exists X: inhand(X)
          derived above(X, Y) = closure on
          derived height(X) = count Y: above(X, Y)
          action grab(X)
          action puton(X)
          """);

  private static final String GRAB = "grab";
  private static final String PUT_ON = "puton";
  private static final double SIZE_UNIT = 0.01;

  /** The table's size: wider than any block. */
  private static final int TABLE_SIZE = 10;

  private Symbols() {}

  public static Action grab(String target) {
    return Action.of(GRAB, target);
  }

  public static Action putOn(String target) {
    return Action.of(PUT_ON, target);
  }

  /** Every action on the table or a block, whether it makes sense or not. */
  public static List<Action> actions(Arrangement scene) {
    return objects(scene).stream().flatMap(name -> Stream.of(grab(name), putOn(name))).toList();
  }

  /** The state of an arrangement. Its objects are the table and then the blocks, in order. */
  public static State describe(Arrangement scene) {
    return describe(scene, VOCABULARY);
  }

  /** The same in the vocabulary of a rule file, which may have derived symbols of its own. */
  static State describe(Arrangement scene, Vocabulary vocabulary) {
    State.Builder state = State.builder(vocabulary, objects(scene));
    state.set("table", Table.NAME).setValue("size", TABLE_SIZE, Table.NAME);
    for (Placed block : scene.blocks()) {
      String name = block.name();
      if (block.isUpright()) {
        state.set("upright", name);
      }
      if (block.block().role() == Block.Role.TRAY) {
        // To the rules, whatever has room for several piles is a table.
        state.set("table", name).setValue("size", TABLE_SIZE, name);
        continue;
      }
      state.setValue("size", (int) Math.round(block.block().width() / SIZE_UNIT), name);
      if (scene.isHeld(block)) {
        state.set("inhand", name);
      }
      Optional<Placed> below = scene.below(block);
      if (below.isPresent()) {
        state.set("on", name, below.get().name());
      } else if (scene.isOnTable(block) || block.block().isFixed()) {
        state.set("on", name, Table.NAME);
      }
    }
    return state.build();
  }

  /** The motion that carries out {@code grab} or {@code puton}. */
  public static Motion motion(Action action, Arrangement scene) {
    String target = action.arguments().get(0);
    return action.name().equalsIgnoreCase(GRAB)
        ? Motion.grab(target, scene)
        : Motion.putOn(target, scene);
  }

  private static List<String> objects(Arrangement scene) {
    return Stream.concat(Stream.of(Table.NAME), scene.blocks().stream().map(Placed::name)).toList();
  }
}

package prehend.learning.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import prehend.learning.logic.Action;
import prehend.learning.logic.State;
import prehend.learning.logic.Transition;

/** A blocks world whose true rules are known. */
public final class ToyBlocks {
  public static final RuleSet RULES =
      RuleSet.parse(
          Path.of("toy.rules"),
          """
          prehend-rules 1
          predicate on(X, Y)
          predicate inhand(X)
          predicate table(X)
          function size(X)
          derived clear(X) = not exists Y: on(Y, X)
          derived empty() = not exists X: inhand(X)
          derived above(X, Y) = closure on
          derived height(X) = count Y: above(X, Y)
          action grab(X)
          action puton(X)

          rule grab(X)
            context empty(), clear(X), on(X, Y)
            0.9 inhand(X), not on(X, Y)
            0.1 nothing
          rule grab(X)  # whatever lies on X drops
            context empty(), on(X, Y), on(Z, X)
            0.5 inhand(X), not on(X, Y), on(Z, Y), not on(Z, X)
            0.5 nothing
          rule puton(X)
            context table(X), inhand(Y)
            1 on(Y, X), not inhand(Y)
          rule puton(X)
            context clear(X), inhand(Y), table(Z), size(Y) <= size(X)
            0.95 on(Y, X), not inhand(Y)
            0.05 on(Y, Z), not inhand(Y)
          rule puton(X)
            context clear(X), inhand(Y), table(Z), size(Y) > size(X)
            0.4 on(Y, X), not inhand(Y)
            0.6 on(Y, Z), not inhand(Y)
          """);

  private ToyBlocks() {}

  /** Blocks b1, b2, … of two sizes in random piles; object 0 is the table. */
  public static State scatter(int blocks, RandomGenerator random) {
    List<String> names =
        IntStream.rangeClosed(0, blocks).mapToObj(i -> i == 0 ? "t" : "b" + i).toList();
    State.Builder state = State.builder(RULES.vocabulary(), names).set("table", "t");
    String[] tops = new String[2 + blocks / 3];
    Arrays.fill(tops, "t");
    for (String block : names.subList(1, names.size())) {
      int pile = random.nextInt(tops.length);
      state.set("on", block, tops[pile]).setValue("size", 1 + random.nextInt(2), block);
      tops[pile] = block;
    }
    return state.build();
  }

  /** Draws what an action does. */
  public static State step(State state, Action action, RandomGenerator random) {
    double level = random.nextDouble();
    for (Map.Entry<State, Double> successor : RULES.predict(state, action).entrySet()) {
      level -= successor.getValue();
      if (level < 0) {
        return successor.getKey();
      }
    }
    return state;
  }

  /** Random actions, most of them of the kind that suits the hand; some end in an accident. */
  public static List<Transition> experience(int count, double accidents, RandomGenerator random) {
    List<Transition> transitions = new ArrayList<>();
    State state = scatter(5, random);
    while (transitions.size() < count) {
      boolean grab = state.holds("empty") == (random.nextDouble() < 0.85);
      String object = state.objects().get(random.nextInt(state.objects().size()));
      Action action = Action.of(grab ? "grab" : "puton", object);
      State after =
          random.nextDouble() < accidents ? topple(state, random) : step(state, action, random);
      transitions.add(new Transition(state, action, after));
      state = transitions.size() % 20 == 0 ? scatter(4 + random.nextInt(3), random) : after;
    }
    return transitions;
  }

  private static State topple(State state, RandomGenerator random) {
    State.Builder after = state.toBuilder();
    for (String block : state.objects()) {
      if (state.value("height", block) > 1 && random.nextBoolean()) {
        state.objects().forEach(support -> after.unset("on", block, support));
        after.set("on", block, "t");
      }
    }
    return after.build();
  }
}

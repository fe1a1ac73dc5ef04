package prehend.worlds.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import prehend.core.geometry.Vec3;
import prehend.core.io.DataNode;
import prehend.core.io.Names;

/**
 * One line of what the teacher shows.
 *
 * @param target an object's name, or "open" or "close"
 * @param at an offset in the target's frame [m]
 * @param turn about the vertical, from how the hand was [rad]
 * @param press in the target's frame [N]
 * @param held what the hand has picked up before this step
 */
record Step(
    Verb verb, String target, Optional<Vec3> at, double turn, Vec3 press, Optional<String> held) {
  private static final List<String> VERBS = List.of("pick", "place", "move", "grip");
  private static final int MOST_STEPS = 50;

  /** The farthest offset [m] and the hardest push [N]. */
  private static final double FARTHEST = 2;

  private static final double HARDEST = 50;

  /** What the teacher does. */
  enum Verb {
    PICK,
    PLACE,
    MOVE,
    GRIP
  }

  static List<Step> readAll(DataNode list, List<Prop> props) {
    if (list.items().isEmpty() || list.items().size() > MOST_STEPS) {
      throw list.error("there are " + list.items().size() + " steps", "Give 1 to " + MOST_STEPS);
    }
    List<Step> steps = new ArrayList<>();
    Optional<String> held = Optional.empty();
    for (DataNode entry : list.items()) {
      Step step = read(entry, props, held);
      steps.add(step);
      boolean letsGo = step.verb == Verb.PLACE || (step.verb == Verb.GRIP && !step.closes());
      held = step.verb == Verb.PICK ? Optional.of(step.target) : held.filter(name -> !letsGo);
    }
    return List.copyOf(steps);
  }

  boolean closes() {
    return target.equals("close");
  }

  private static Step read(DataNode entry, List<Prop> props, Optional<String> held) {
    List<String> verbs = VERBS.stream().filter(entry.keys()::contains).toList();
    if (verbs.size() != 1) {
      throw entry.error("a step needs one verb", "Start it with pick, place, move or grip");
    }
    String word = verbs.get(0);
    Verb verb = Verb.values()[VERBS.indexOf(word)];
    entry.allowOnly(
        switch (verb) {
          case PICK -> List.of(word, "at");
          case PLACE -> List.of(word, "at", "turn");
          case MOVE -> List.of(word, "at", "turn", "press");
          case GRIP -> List.of(word);
        });
    DataNode target = entry.get(word);
    List<String> known =
        verb == Verb.GRIP
            ? List.of("open", "close")
            : props.stream()
                .filter(prop -> verb != Verb.PICK || prop.mass().isPresent())
                .map(Prop::name)
                .toList();
    if (!known.contains(target.text())) {
      throw target.error(
          "the teacher cannot " + word + " \"" + target.text() + "\"",
          known.isEmpty() ? "Give an object a mass" : Names.suggest(target.text(), known));
    }
    if ((verb == Verb.PLACE && held.isEmpty()) || (verb == Verb.PICK && held.isPresent())) {
      throw entry.error(
          "the hand is " + (held.isEmpty() ? "empty" : "full") + " here",
          "Let pick and place take turns");
    }
    return new Step(
        verb,
        target.text(),
        entry.find("at").map(node -> vector(node, FARTHEST)),
        entry.find("turn").map(Step::angle).orElse(0.0),
        entry.find("press").map(node -> vector(node, HARDEST)).orElse(Vec3.ZERO),
        held);
  }

  private static Vec3 vector(DataNode node, double longest) {
    Vec3 vector = Vec3.of(node.numbers(3), 0);
    if (!(vector.norm() <= longest)) {
      throw node.error("this is too large", "Keep it within " + longest + ", in SI units");
    }
    return vector;
  }

  private static double angle(DataNode node) {
    if (Math.abs(node.number()) >= Math.PI) {
      throw node.error(node.text() + " is half a turn or more", "Give radians, in several steps");
    }
    return node.number();
  }
}

package prehend.learning.graph;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** How often each move has led from one state to another: the edges of a manipulation graph. */
final class Experience {
  record Transition(ContactState from, Move move, ContactState to) {}

  private static final Comparator<Transition> ORDER =
      Comparator.comparing(Transition::from)
          .thenComparing(Transition::move)
          .thenComparing(Transition::to);

  final Map<Transition, Integer> counts = new TreeMap<>(ORDER);

  Experience copy() {
    Experience copy = new Experience();
    copy.counts.putAll(counts);
    return copy;
  }

  void add(Transition transition) {
    counts.merge(transition, 1, Integer::sum);
  }

  /** The counts of the states that the chosen transitions end in. */
  Map<ContactState, Double> outcomes(Predicate<Transition> chosen) {
    Map<ContactState, Double> outcomes = new TreeMap<>();
    counts.forEach(
        (transition, count) -> {
          if (chosen.test(transition)) {
            outcomes.merge(transition.to, (double) count, Double::sum);
          }
        });
    return outcomes;
  }

  Map<ContactState, Double> outcomes(ContactState from, Move move) {
    return outcomes(transition -> transition.from.equals(from) && transition.move.equals(move));
  }

  static double total(Map<ContactState, Double> outcomes) {
    return outcomes.values().stream().mapToDouble(count -> count).sum();
  }
}

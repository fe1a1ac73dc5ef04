package prehend.learning.planning.ppddl;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Numbers the ground atoms that can change, and settles those that cannot. */
final class Atoms {
  /** Bounds the time and memory that grounding takes. */
  private static final int MOST_WORK = 5_000_000;

  /** The predicates that some effect sets or some axiom derives. */
  final Set<String> changing = new HashSet<>();

  final Set<Atom> initial = new LinkedHashSet<>();

  private final Map<Atom, Integer> numbers = new HashMap<>();
  private int work;

  /** A predicate over numbered objects. */
  record Atom(String predicate, List<Integer> objects) {}

  int count() {
    return numbers.size();
  }

  int number(Atom atom) {
    return numbers.computeIfAbsent(atom, unused -> numbers.size());
  }

  Condition condition(Atom atom, boolean value) {
    if (changing.contains(atom.predicate())) {
      return new Condition.Fact(number(atom), value);
    }
    return initial.contains(atom) == value ? Condition.TRUE : Condition.FALSE;
  }

  /** The initial atoms that can change. */
  BitSet initialState() {
    BitSet state = new BitSet();
    initial.stream()
        .filter(atom -> changing.contains(atom.predicate()))
        .forEach(atom -> state.set(number(atom)));
    return state;
  }

  /** Counts one step of grounding. */
  void spend(Sexp place) {
    if (++work > MOST_WORK) {
      throw place.error(
          "grounding this passes the limit of " + MOST_WORK + " atoms and bindings",
          "Use fewer objects, or narrower types");
    }
  }
}

package prehend.learning.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import prehend.learning.logic.Literal;

/** Numbers the distinct sets of lifted changes, so that the learner compares them as integers. */
final class Effects {
  static final int NONE = -1;

  private static final Comparator<Literal> ORDER =
      Comparator.comparing(Literal::isPositive)
          .thenComparingInt(literal -> literal.term().symbol().index())
          .thenComparingInt(literal -> literal.term().hashCode());

  private final List<List<Literal>> changes = new ArrayList<>();
  private final Map<List<Literal>, Integer> numbers = new HashMap<>();
  private final Map<List<Integer>, Integer> unions = new HashMap<>();

  /** Sorted, with negations first as in {@link Rule.Outcome}. */
  static List<Literal> canonical(List<Literal> literals) {
    return literals.stream().distinct().sorted(ORDER).toList();
  }

  int number(List<Literal> canonical) {
    return numbers.computeIfAbsent(
        canonical,
        added -> {
          changes.add(added);
          return changes.size() - 1;
        });
  }

  List<Literal> changes(int effect) {
    return changes.get(effect);
  }

  /** Both effects at once, or {@link #NONE} if they contradict each other. */
  int union(int first, int second) {
    return unions.computeIfAbsent(
        List.of(first, second),
        pair -> {
          List<Literal> both =
              canonical(Stream.concat(changes(first).stream(), changes(second).stream()).toList());
          boolean consistent = both.stream().map(Literal::term).distinct().count() == both.size();
          return consistent ? number(both) : NONE;
        });
  }
}

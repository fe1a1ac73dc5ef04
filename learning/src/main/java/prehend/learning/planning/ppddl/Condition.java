package prehend.learning.planning.ppddl;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A ground formula over numbered facts, with negation only on facts. */
sealed interface Condition {
  Condition TRUE = new All(List.of());
  Condition FALSE = new Any(List.of());

  boolean holds(BitSet state);

  /** Its probability if the facts are independent. */
  double probability(double[] belief);

  /** The additive cost of making it true, from the costs of the {@link Fact#literal literals}. */
  double cost(double[] costs);

  /** The conjunction, or else the disjunction, of some parts; flat and without constants. */
  static Condition junction(boolean all, List<Condition> parts) {
    Set<Condition> kept = new LinkedHashSet<>();
    for (Condition part : parts) {
      if (part.equals(all ? FALSE : TRUE)) {
        return part;
      } else if (all && part instanceof All inner) {
        kept.addAll(inner.parts());
      } else if (!all && part instanceof Any inner) {
        kept.addAll(inner.parts());
      } else {
        kept.add(part);
      }
    }
    List<Condition> list = List.copyOf(kept);
    if (list.size() == 1) {
      return list.get(0);
    }
    return all ? new All(list) : new Any(list);
  }

  /** A fact has this truth value. */
  record Fact(int fact, boolean value) implements Condition {
    static int literal(int fact, boolean value) {
      return 2 * fact + (value ? 1 : 0);
    }

    @Override
    public boolean holds(BitSet state) {
      return state.get(fact) == value;
    }

    @Override
    public double probability(double[] belief) {
      return value ? belief[fact] : 1 - belief[fact];
    }

    @Override
    public double cost(double[] costs) {
      return costs[literal(fact, value)];
    }
  }

  /** Conjunction. */
  record All(List<Condition> parts) implements Condition {
    @Override
    public boolean holds(BitSet state) {
      for (int i = 0; i < parts.size(); i++) {
        if (!parts.get(i).holds(state)) {
          return false;
        }
      }
      return true;
    }

    @Override
    public double probability(double[] belief) {
      double all = 1;
      for (int i = 0; i < parts.size() && all > 0; i++) {
        all *= parts.get(i).probability(belief);
      }
      return all;
    }

    @Override
    public double cost(double[] costs) {
      double sum = 0;
      for (int i = 0; i < parts.size() && sum < Double.POSITIVE_INFINITY; i++) {
        sum += parts.get(i).cost(costs);
      }
      return sum;
    }
  }

  /** Disjunction. */
  record Any(List<Condition> parts) implements Condition {
    @Override
    public boolean holds(BitSet state) {
      for (int i = 0; i < parts.size(); i++) {
        if (parts.get(i).holds(state)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public double probability(double[] belief) {
      double some = 0;
      for (int i = 0; i < parts.size() && some < 1; i++) {
        some += (1 - some) * parts.get(i).probability(belief);
      }
      return some;
    }

    @Override
    public double cost(double[] costs) {
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < parts.size() && least > 0; i++) {
        least = Math.min(least, parts.get(i).cost(costs));
      }
      return least;
    }
  }
}

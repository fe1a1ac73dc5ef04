package prehend.learning.planning.ppddl;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prehend.learning.planning.internal.Chance;
import prehend.learning.planning.internal.Choice;

/** A ground effect. Conditions read the state before it; an addition wins over a deletion. */
sealed interface Effect {
  Effect NOTHING = new Together(List.of());

  /** Takes the deleted facts out of {@code kept} and puts the added ones into {@code added}. */
  void apply(BitSet before, Chance chance, BitSet kept, BitSet added);

  /** The probability that it adds a fact or, with {@code either}, adds or deletes it. */
  double touches(int fact, boolean either, double[] belief);

  double expectedReward(double[] belief);

  /** Visits each assignment, with the conditions and the probability of getting to it. */
  void forEachChange(List<Condition> conditions, double probability, Consumer<Change> visitor);

  /** A literal that an effect may bring about. */
  record Change(Condition condition, double probability, int fact, boolean value) {}

  /** Adds or deletes a fact. */
  record Assign(int fact, boolean value) implements Effect {
    @Override
    public void apply(BitSet before, Chance chance, BitSet kept, BitSet added) {
      (value ? added : kept).set(fact, value);
    }

    @Override
    public double touches(int other, boolean either, double[] belief) {
      return other == fact && (value || either) ? 1 : 0;
    }

    @Override
    public double expectedReward(double[] belief) {
      return 0;
    }

    @Override
    public void forEachChange(List<Condition> conditions, double p, Consumer<Change> visitor) {
      visitor.accept(new Change(Condition.junction(true, conditions), p, fact, value));
    }
  }

  /** Pays a reward, or charges a cost. */
  record Reward(double amount) implements Effect {
    @Override
    public void apply(BitSet before, Chance chance, BitSet kept, BitSet added) {
      chance.earn(amount);
    }

    @Override
    public double touches(int fact, boolean either, double[] belief) {
      return 0;
    }

    @Override
    public double expectedReward(double[] belief) {
      return amount;
    }

    @Override
    public void forEachChange(List<Condition> conditions, double p, Consumer<Change> visitor) {}
  }

  /** Several effects at once, each by its own chance. */
  record Together(List<Effect> parts) implements Effect {
    @Override
    public void apply(BitSet before, Chance chance, BitSet kept, BitSet added) {
      for (Effect part : parts) {
        part.apply(before, chance, kept, added);
      }
    }

    @Override
    public double touches(int fact, boolean either, double[] belief) {
      double some = 0;
      for (Effect part : parts) {
        some += (1 - some) * part.touches(fact, either, belief);
      }
      return some;
    }

    @Override
    public double expectedReward(double[] belief) {
      return parts.stream().mapToDouble(part -> part.expectedReward(belief)).sum();
    }

    @Override
    public void forEachChange(List<Condition> conditions, double p, Consumer<Change> visitor) {
      parts.forEach(part -> part.forEachChange(conditions, p, visitor));
    }
  }

  /** An effect under a condition. An action is one: its precondition and its effect. */
  record When(Condition condition, Effect effect) implements Effect {
    @Override
    public void apply(BitSet before, Chance chance, BitSet kept, BitSet added) {
      if (condition.holds(before)) {
        effect.apply(before, chance, kept, added);
      }
    }

    @Override
    public double touches(int fact, boolean either, double[] belief) {
      double inner = effect.touches(fact, either, belief);
      return inner == 0 ? 0 : inner * condition.probability(belief);
    }

    @Override
    public double expectedReward(double[] belief) {
      return effect.expectedReward(belief) * condition.probability(belief);
    }

    @Override
    public void forEachChange(List<Condition> conditions, double p, Consumer<Change> visitor) {
      List<Condition> more = Stream.concat(conditions.stream(), Stream.of(condition)).toList();
      effect.forEachChange(more, p, visitor);
    }
  }

  /** One of several effects, by chance. */
  record OneOf(Choice choice, List<Effect> branches) implements Effect {
    @Override
    public void apply(BitSet before, Chance chance, BitSet kept, BitSet added) {
      branches.get(chance.choose(choice)).apply(before, chance, kept, added);
    }

    @Override
    public double touches(int fact, boolean either, double[] belief) {
      double sum = 0;
      for (int i = 0; i < branches.size(); i++) {
        sum += choice.probability(i) * branches.get(i).touches(fact, either, belief);
      }
      return sum;
    }

    @Override
    public double expectedReward(double[] belief) {
      return IntStream.range(0, branches.size())
          .mapToDouble(i -> choice.probability(i) * branches.get(i).expectedReward(belief))
          .sum();
    }

    @Override
    public void forEachChange(List<Condition> conditions, double p, Consumer<Change> visitor) {
      for (int i = 0; i < branches.size(); i++) {
        branches.get(i).forEachChange(conditions, p * choice.probability(i), visitor);
      }
    }
  }
}

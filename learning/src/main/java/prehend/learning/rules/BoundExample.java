package prehend.learning.rules;

import java.util.Arrays;
import java.util.BitSet;

/** An example under one binding. Many contexts bind it alike, so it remembers what explains it. */
final class BoundExample {
  /** Its own changes, or {@link Effects#NONE} where only noise can explain them. */
  final int effect;

  private final Example example;
  private final int[] binding;
  private final Effects effects;
  private final BitSet asked = new BitSet();
  private final BitSet explaining = new BitSet();

  BoundExample(Example example, int[] binding, Effects effects) {
    this.example = example;
    this.binding = binding;
    this.effects = effects;
    this.effect = example.lift(binding).map(effects::number).orElse(Effects.NONE);
  }

  boolean isBoundAs(int[] other, int variables) {
    return Arrays.equals(binding, 0, binding.length, other, 0, variables);
  }

  /** Whether an effect, applied to the state before, gives the state after. */
  boolean isExplainedBy(int other) {
    if (!asked.get(other)) {
      asked.set(other);
      explaining.set(
          other, example.before.with(effects.changes(other), binding).equals(example.after));
    }
    return explaining.get(other);
  }
}

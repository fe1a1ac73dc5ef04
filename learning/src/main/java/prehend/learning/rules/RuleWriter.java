package prehend.learning.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import prehend.learning.logic.Literal;
import prehend.learning.logic.Symbol;
import prehend.learning.logic.Term;

/** Writes the text that {@link RuleReader} reads. */
final class RuleWriter {
  private static final int DECIMALS = 6;

  private RuleWriter() {}

  static String text(RuleSet rules) {
    StringBuilder text = new StringBuilder(RuleReader.FORMAT + " " + RuleReader.VERSION + "\n\n");
    text.append(rules.vocabulary().text());
    for (Rule rule : rules.rules()) {
      Symbol action = rule.context().action();
      Term head = new Term(action, IntStream.range(0, action.arity()).toArray());
      text.append("\nrule ").append(head.text(rule.variables())).append('\n');
      if (!rule.context().literals().isEmpty()) {
        text.append("  context ").append(list(rule.context().literals(), rule)).append('\n');
      }
      for (Rule.Outcome outcome : rule.outcomes()) {
        text.append(outcome(outcome.probability(), list(outcome.changes(), rule)));
      }
      text.append(outcome(rule.noise(), "noise"));
    }
    for (Symbol action : rules.vocabulary().symbols(Symbol.Kind.ACTION)) {
      text.append("\ndefault ").append(action.name()).append('\n');
      text.append(outcome(1 - rules.defaultNoise(action), "nothing"));
      text.append(outcome(rules.defaultNoise(action), "noise"));
    }
    return text.toString();
  }

  private static String outcome(double probability, String what) {
    BigDecimal rounded = BigDecimal.valueOf(probability).setScale(DECIMALS, RoundingMode.HALF_EVEN);
    return rounded.signum() == 0
        ? ""
        : "  " + rounded.stripTrailingZeros().toPlainString() + " " + what + "\n";
  }

  private static String list(List<Literal> literals, Rule rule) {
    return literals.isEmpty()
        ? "nothing"
        : literals.stream()
            .map(literal -> literal.text(rule.variables()))
            .collect(Collectors.joining(", "));
  }
}

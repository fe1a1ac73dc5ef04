package prehend.learning.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import prehend.core.skill.Outline;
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
    rules.rules().forEach(rule -> append(lines(rule), text));
    for (Symbol action : rules.vocabulary().symbols(Symbol.Kind.ACTION)) {
      append(defaultLines(rules, action), text);
    }
    return text.toString();
  }

  static Outline outline(RuleSet rules) {
    List<Outline.Part> parts = new ArrayList<>();
    for (Rule rule : rules.rules()) {
      List<String> lines = lines(rule);
      lines.set(0, head(rule));
      parts.add(new Outline.Part(name(parts.size()), lines));
    }
    for (Symbol action : rules.vocabulary().symbols(Symbol.Kind.ACTION)) {
      List<String> lines = defaultLines(rules, action);
      parts.add(new Outline.Part(defaultName(action), lines.subList(1, lines.size())));
    }
    return new Outline("Rules", parts, List.of(), Map.of());
  }

  static String name(int rule) {
    return "rule " + (rule + 1);
  }

  static String defaultName(Symbol action) {
    return "default " + action.name();
  }

  private static void append(List<String> lines, StringBuilder text) {
    text.append('\n').append(String.join("\n  ", lines)).append('\n');
  }

  private static String head(Rule rule) {
    Symbol action = rule.context().action();
    return new Term(action, IntStream.range(0, action.arity()).toArray()).text(rule.variables());
  }

  private static List<String> lines(Rule rule) {
    List<String> lines = new ArrayList<>(List.of("rule " + head(rule)));
    if (!rule.context().literals().isEmpty()) {
      lines.add("context " + list(rule.context().literals(), rule));
    }
    for (Rule.Outcome outcome : rule.outcomes()) {
      addOutcome(outcome.probability(), list(outcome.changes(), rule), lines);
    }
    addOutcome(rule.noise(), "noise", lines);
    return lines;
  }

  private static List<String> defaultLines(RuleSet rules, Symbol action) {
    List<String> lines = new ArrayList<>(List.of(defaultName(action)));
    addOutcome(1 - rules.defaultNoise(action), "nothing", lines);
    addOutcome(rules.defaultNoise(action), "noise", lines);
    return lines;
  }

  private static void addOutcome(double probability, String what, List<String> lines) {
    BigDecimal rounded = BigDecimal.valueOf(probability).setScale(DECIMALS, RoundingMode.HALF_EVEN);
    if (rounded.signum() != 0) {
      lines.add(rounded.stripTrailingZeros().toPlainString() + " " + what);
    }
  }

  private static String list(List<Literal> literals, Rule rule) {
    return literals.isEmpty()
        ? "nothing"
        : literals.stream()
            .map(literal -> literal.text(rule.variables()))
            .collect(Collectors.joining(", "));
  }
}

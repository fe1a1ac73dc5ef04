package prehend.learning.rules;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import prehend.learning.logic.Literal;
import prehend.learning.logic.Symbol;
import prehend.learning.logic.Vocabulary;
import prehend.learning.logic.internal.Declarations;
import prehend.learning.logic.internal.FormulaParser;
import prehend.learning.logic.internal.Line;

/** Reads a rule file: a header, a vocabulary, then {@code rule} and {@code default} blocks. */
final class RuleReader {
  static final String FORMAT = "prehend-rules";
  static final int VERSION = 1;

  /** People write thirds as 0.333. */
  private static final double SUM_TOLERANCE = 0.002;

  private static final List<String> KEYWORDS =
      Stream.concat(Stream.of("rule", "context", "default"), Line.DECLARING.stream()).toList();

  private final Vocabulary vocabulary;
  private final Deque<Line> lines;
  private final List<Rule> rules = new ArrayList<>();
  private final Map<Symbol, Double> defaultNoise = new HashMap<>();

  private RuleReader(Vocabulary vocabulary, List<Line> lines) {
    this.vocabulary = vocabulary;
    this.lines = new ArrayDeque<>(lines);
  }

  static RuleSet read(Path source, String text) {
    List<Line> lines = Line.afterHeader(source, text, FORMAT, VERSION);
    RuleReader reader = new RuleReader(Declarations.takeFrom(lines), lines);
    while (!reader.lines.isEmpty()) {
      reader.block(reader.lines.remove());
    }
    return new RuleSet(reader.vocabulary, reader.rules, reader.defaultNoise);
  }

  private void block(Line head) {
    if (head.accept("rule")) {
      rules.add(rule(head));
    } else if (head.accept("default")) {
      defaultRule(head);
    } else if (head.at("context") || head.atNumber()) {
      throw head.error(
          "this line is out of place", "Write the \"rule\" line, its context, then its outcomes");
    } else {
      throw head.unexpectedKeyword(KEYWORDS);
    }
  }

  private Rule rule(Line head) {
    List<String> variables = new ArrayList<>();
    Symbol action = open(head, variables).term(List.of(Symbol.Kind.ACTION)).symbol();
    head.end();
    if (variables.size() < action.arity()) {
      throw head.error("an argument appears twice", "Give each its own variable");
    }
    List<Literal> literals = new ArrayList<>();
    while (!lines.isEmpty() && lines.element().accept("context")) {
      Line line = lines.remove();
      literals.addAll(open(line, variables).literals());
      line.end();
    }
    Context context = new Context(action, variables.size(), literals);
    int loose = context.looseReference();
    if (loose >= 0) {
      throw head.error(
          "in this rule " + variables.get(loose) + " occurs only in negations",
          "Give it a positive literal; say \"there is none\" with a derived symbol");
    }
    return withOutcomes(head, context, variables);
  }

  private void defaultRule(Line head) {
    Symbol action = open(head, new ArrayList<>()).symbol(List.of(Symbol.Kind.ACTION));
    head.end();
    Rule rule = withOutcomes(head, new Context(action, 0, List.of()), List.of());
    if (rule.outcomes().stream().anyMatch(outcome -> !outcome.changes().isEmpty())) {
      throw head.error("a default rule cannot set anything", "Give only \"nothing\" and \"noise\"");
    }
    if (defaultNoise.put(action, rule.noise()) != null) {
      throw head.error(action + " has two default rules", "Keep one");
    }
  }

  private Rule withOutcomes(Line head, Context context, List<String> variables) {
    List<Rule.Outcome> outcomes = new ArrayList<>();
    double noise = 0;
    while (!lines.isEmpty() && lines.element().atNumber()) {
      Line line = lines.remove();
      double probability = line.number();
      if (probability < 0 || probability > 1 || line.at(",")) {
        throw line.error("this is not a probability", "Give a number from 0 to 1, such as 0.25");
      }
      if (line.accept("noise")) {
        noise += probability;
      } else {
        FormulaParser parser = FormulaParser.closed(line, vocabulary, variables, variables.size());
        outcomes.add(new Rule.Outcome(probability, parser.assignments()));
      }
      line.end();
    }
    if (!lines.isEmpty() && KEYWORDS.stream().noneMatch(lines.element()::at)) {
      throw lines.element().unexpectedKeyword(KEYWORDS);
    }
    double sum = noise + outcomes.stream().mapToDouble(Rule.Outcome::probability).sum();
    if (Math.abs(sum - 1) > SUM_TOLERANCE) {
      throw head.error(
          String.format(Locale.ROOT, "the probabilities of this rule sum to %.3f", sum),
          "Make them sum to 1; a line such as \"0.1 nothing\" or \"0.1 noise\" takes the rest");
    }
    outcomes.replaceAll(
        outcome -> new Rule.Outcome(outcome.probability() / sum, outcome.changes()));
    return new Rule(context, variables, outcomes, noise / sum);
  }

  private FormulaParser open(Line line, List<String> variables) {
    return FormulaParser.open(line, vocabulary, variables, Context.MOST_VARIABLES);
  }
}

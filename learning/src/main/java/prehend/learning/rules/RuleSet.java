package prehend.learning.rules;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;
import prehend.core.io.OutputFiles;
import prehend.core.skill.Outline;
import prehend.learning.logic.Action;
import prehend.learning.logic.State;
import prehend.learning.logic.Symbol;
import prehend.learning.logic.Transition;
import prehend.learning.logic.Vocabulary;

/**
 * A model of what actions do: rules, and for each action a default rule for the other cases. It is
 * immutable.
 */
public final class RuleSet {
  private static final int LIMIT_MEBIBYTES = 4;

  private final Vocabulary vocabulary;
  private final List<Rule> rules;
  private final Map<Symbol, Double> defaultNoise;

  RuleSet(Vocabulary vocabulary, List<Rule> rules, Map<Symbol, Double> defaultNoise) {
    this.vocabulary = vocabulary;
    this.rules = List.copyOf(rules);
    this.defaultNoise = Map.copyOf(defaultNoise);
  }

  /** Reads a rule file. */
  public static RuleSet read(Path file) {
    return parse(file, InputFiles.readText(file, LIMIT_MEBIBYTES));
  }

  /** Reads the text of a rule file; errors name {@code source}. */
  public static RuleSet parse(Path source, String text) {
    return RuleReader.read(source, text);
  }

  /** Writes a rule file, whole or not at all. */
  public void write(Path file) {
    OutputFiles.write(file, toString());
  }

  /** The symbols that the rules are stated in. */
  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** The rules, without the default rules. */
  public List<Rule> rules() {
    return rules;
  }

  /** The probability of noise, rather than no change, where no single rule covers an action. */
  public double defaultNoise(Symbol action) {
    return defaultNoise.getOrDefault(action, 0.0);
  }

  /** An array that is long enough for the binding of any rule. */
  public static int[] newBinding() {
    return new int[Context.MOST_VARIABLES];
  }

  /**
   * The index of the only rule that covers an action, or -1 if none or several do.
   *
   * @param binding starts with the action's objects; the rule's references are written after them
   */
  public int coveringRule(State state, Symbol action, int[] binding) {
    int covering = -1;
    for (int i = 0; i < rules.size(); i++) {
      Context context = rules.get(i).context();
      if (context.action().index() == action.index() && context.bind(state, binding)) {
        if (covering >= 0) {
          return -1;
        }
        covering = i;
      }
    }
    // Later rules have overwritten the references.
    return covering >= 0 && rules.get(covering).context().bind(state, binding) ? covering : -1;
  }

  /** The states that may follow, with probabilities. What is missing from 1 is noise. */
  public Map<State, Double> predict(State state, Action action) {
    int[] binding = newBinding();
    Symbol symbol = bind(state, action, binding);
    int covering = coveringRule(state, symbol, binding);
    Map<State, Double> successors = new LinkedHashMap<>();
    if (covering < 0) {
      successors.put(state, 1 - defaultNoise(symbol));
    } else {
      for (Rule.Outcome outcome : rules.get(covering).outcomes()) {
        successors.merge(
            state.with(outcome.changes(), binding), outcome.probability(), Double::sum);
      }
    }
    return successors;
  }

  /** Whether a transition ends in a state that is predicted, so that it is no noise. */
  public boolean explains(Transition seen) {
    return predict(seen.before(), seen.action()).containsKey(seen.after());
  }

  /** The rules for a person to read. */
  public Outline outline() {
    return RuleWriter.outline(this);
  }

  /** The name in {@link #outline} of the rule that predicts an action. */
  public String nameOfRule(State state, Action action) {
    int[] binding = newBinding();
    Symbol symbol = bind(state, action, binding);
    int covering = coveringRule(state, symbol, binding);
    return covering < 0 ? RuleWriter.defaultName(symbol) : RuleWriter.name(covering);
  }

  /** Refuses a state that is described in other symbols than these rules. */
  public void requireVocabularyOf(State state) {
    if (!vocabulary.equals(state.vocabulary())) {
      throw new InputException(
          "the rules declare other symbols than the world uses",
          "Learn rules from this world's transitions, or declare exactly these:\n"
              + state.vocabulary().text().strip());
    }
  }

  /** The text of the rule file. */
  @Override
  public String toString() {
    return RuleWriter.text(this);
  }

  /** The action's symbol; its objects are written to the start of the binding. */
  private Symbol bind(State state, Action action, int[] binding) {
    requireVocabularyOf(state);
    Symbol symbol = vocabulary.symbol(action.name());
    if (symbol.kind() != Symbol.Kind.ACTION || symbol.arity() != action.arguments().size()) {
      throw new IllegalArgumentException(action + " is not a declared action");
    }
    for (int i = 0; i < symbol.arity(); i++) {
      binding[i] = state.object(action.arguments().get(i));
    }
    return symbol;
  }
}

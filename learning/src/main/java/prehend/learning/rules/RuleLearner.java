package prehend.learning.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import prehend.core.Progress;
import prehend.core.io.InputException;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.learning.logic.Symbol;
import prehend.learning.logic.Transition;
import prehend.learning.logic.Vocabulary;

/** Learns rules from transitions by greedy structure search. It draws no random numbers. */
public final class RuleLearner {
  private static final Setting<Double> ALPHA =
      Setting.number("alpha", 1.5, 0, 1000, "what each literal costs in the score [nats]");
  private static final Setting<Double> P_MIN =
      Setting.number(
          "p-min", 1e-6, 1e-30, 0.1, "the probability of one particular noisy successor");
  private static final Setting<Optional<Integer>> SUPPORT =
      Setting.integer("support", 1, 1, 1_000_000, "the fewest transitions that make a rule")
          .orAuto();

  /** The settings that {@link #learn} reads. */
  public static final List<Setting<?>> SETTINGS = List.of(ALPHA, P_MIN, SUPPORT);

  private static final int TRANSITIONS_PER_SUPPORT = 50;
  private static final int MOST_AUTOMATIC_SUPPORT = 4;
  private static final List<String> VARIABLES = List.of("X", "Y", "Z", "U", "V", "W");

  private RuleLearner() {}

  /** Learns from at least one transition; all must share a vocabulary. */
  public static RuleSet learn(List<Transition> transitions, Settings settings, Progress progress) {
    if (transitions.isEmpty()) {
      throw new InputException("there are no transitions to learn from", "Collect some first");
    }
    Vocabulary vocabulary = transitions.get(0).before().vocabulary();
    if (!transitions.stream().allMatch(each -> each.before().vocabulary().equals(vocabulary))) {
      throw new InputException("the transitions differ in their vocabulary", "Use one world's");
    }
    List<Rule> rules = new ArrayList<>();
    Map<Symbol, Double> defaultNoise = new HashMap<>();
    int done = 0;
    for (Symbol action : vocabulary.symbols(Symbol.Kind.ACTION)) {
      progress.report(done, transitions.size());
      List<Example> examples =
          transitions.stream()
              .filter(transition -> transition.action().name().equalsIgnoreCase(action.name()))
              .map(Example::new)
              .toList();
      Scorer scorer = new Scorer(examples, prior(settings, examples.size()));
      LiteralPool pool = new LiteralPool(vocabulary, examples);
      List<Candidate> found = new StructureSearch(action, scorer, pool).run();
      defaultNoise.put(action, scorer.defaultNoise(found));
      new OverlapRemoval(scorer, pool)
          .separate(found).stream()
              .sorted(Comparator.comparingInt(candidate -> -candidate.covered().cardinality()))
              .forEach(candidate -> rules.add(rule(candidate)));
      done += examples.size();
    }
    progress.report(done, transitions.size());
    return new RuleSet(vocabulary, rules, defaultNoise);
  }

  private static Prior prior(Settings settings, int examples) {
    int automatic = Math.min(MOST_AUTOMATIC_SUPPORT, 1 + examples / TRANSITIONS_PER_SUPPORT);
    return new Prior(
        settings.get(ALPHA), settings.get(P_MIN), settings.get(SUPPORT).orElse(automatic));
  }

  private static Rule rule(Candidate candidate) {
    Context context = candidate.context();
    return new Rule(
        context,
        VARIABLES.subList(0, context.variables()),
        candidate.fit().outcomes(),
        candidate.fit().noise());
  }
}

package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.core.io.OutputFiles;
import prehend.core.settings.Settings;
import prehend.experiments.internal.format.Numbers;
import prehend.learning.logic.Transition;
import prehend.learning.rules.RuleLearner;
import prehend.learning.rules.RuleSet;

/** Learns NID rules from files of transitions. */
@Command(
    name = "rules",
    description = "Learn relational rules from the transitions that collect recorded.",
    footer = "%nExample:%n  prehend learn rules transitions.txt --out blocks.rules")
final class LearnRulesCommand implements Subcommand {
  @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Transition files, or folders.")
  List<Path> inputs = List.of();

  @Option(names = "--out", paramLabel = "PATH", required = true, description = "The rule file.")
  Path out = Path.of("");

  @Mixin SetOption set = new SetOption();

  @Override
  public Answer run(Console console) {
    Settings settings = set.of(RuleLearner.SETTINGS);
    List<Transition> transitions = TransitionInputs.read(inputs, out);
    OutputFiles.requireWritable(out);
    long start = System.nanoTime();
    RuleSet rules;
    try (ProgressDisplay bar = console.progress("learning")) {
      rules = RuleLearner.learn(transitions, settings, bar);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    rules.write(out);
    Pages.ofModel(console, out, page -> page.rules(rules, transitions));
    double explained =
        transitions.stream().filter(rules::explains).count() / (double) transitions.size();
    String text =
        Console.format(
            "Learned %s from %s in %.1f s; they explain %.1f%% of them. Wrote %s",
            Numbers.count(rules.rules().size(), "rule"),
            Numbers.count(transitions.size(), "transition"),
            seconds,
            100 * explained,
            out);
    return Answer.done(
        text, new Result(rules.rules().size(), transitions.size(), explained, seconds, out));
  }

  private record Result(int rules, int transitions, double explained, double seconds, Path out) {}
}

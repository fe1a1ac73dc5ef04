package prehend.experiments.cli;

import java.util.List;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import prehend.worlds.World;
import prehend.worlds.Worlds;

/** Prints a script that completes commands, options and the names of worlds. */
@Command(
    name = "completion",
    description = "Print a completion script for bash or zsh, to load with \"source\".",
    footer = "%nExample:%n  prehend completion%n  eval \"$(prehend completion)\"")
final class CompletionCommand implements Subcommand {
  /**
   * The generated script would expand these names as words, and so run what a file's name says.
   * Without them, the shell completes file names by itself.
   */
  private static final String FILE_NAMES = "positionals=$( compgen -f -- \"${curr_word}\" )";

  @Override
  public Answer run(Console console) {
    // A name that a shell could read as more than a word is left out.
    List<String> worlds =
        Worlds.all().stream().map(World::name).filter(name -> name.matches("[\\w.-]+")).toList();
    CommandLine parser = Main.parser();
    parser.getSubcommands().values().forEach(command -> offer(worlds, command.getCommandSpec()));
    String script =
        AutoComplete.bash("prehend", parser).replace(FILE_NAMES, "positionals=").stripTrailing();
    return Answer.done(script, Map.of("script", script));
  }

  private static void offer(List<String> worlds, CommandSpec command) {
    for (PositionalParamSpec parameter : List.copyOf(command.positionalParameters())) {
      if (parameter.paramLabel().startsWith("WORLD")) {
        command.remove(parameter);
        command.addPositional(parameter.toBuilder().completionCandidates(worlds).build());
      }
    }
  }
}

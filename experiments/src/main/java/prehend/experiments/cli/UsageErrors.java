package prehend.experiments.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import prehend.core.io.Names;

/** Explains a mistake in the arguments, with the nearest valid name where one was mistyped. */
final class UsageErrors {
  private UsageErrors() {}

  static String explain(ParameterException error) {
    CommandLine command = error.getCommandLine();
    String problem = String.valueOf(error.getMessage()).strip() + ".";
    if (error instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      problem = unmatched(command, unmatched.getUnmatched().get(0));
    }
    return problem + " See \"" + command.getCommandSpec().qualifiedName() + " --help\".";
  }

  private static String unmatched(CommandLine command, String word) {
    if (word.startsWith("-")) {
      List<String> options =
          command.getCommandSpec().options().stream().map(OptionSpec::longestName).toList();
      return "unknown option \"" + word + "\". " + Names.suggest(word, options);
    }
    if (command.getSubcommands().isEmpty()) {
      return "unexpected argument \"" + word + "\".";
    }
    return "unknown command \""
        + word
        + "\". "
        + Names.suggest(word, command.getSubcommands().keySet());
  }
}

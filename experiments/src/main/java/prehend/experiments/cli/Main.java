package prehend.experiments.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import prehend.core.io.InputException;
import prehend.core.robot.RobotFault;
import prehend.experiments.internal.trial.Failures;
import prehend.experiments.internal.trial.Provenance;

/** Runs one command and turns whatever happens into an answer and an exit status. */
public final class Main {
  private Main() {}

  /** Runs a command and ends the process with its exit status. */
  public static void main(String[] args) {
    PrintWriter out = writer(FileDescriptor.out);
    // Whatever a library prints must not mix with the answer.
    System.setOut(System.err);
    Interrupts.exit(execute(out, writer(FileDescriptor.err), onTerminal(), args));
  }

  /**
   * Runs a command inside this process and returns its exit status. The writers stand for standard
   * output and standard error. Nobody is asked anything, so a real robot needs {@code --yes}.
   */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    return execute(out, err, false, args);
  }

  private static int execute(PrintWriter out, PrintWriter err, boolean terminal, String[] args) {
    // Known before parsing, so that a mistake in the arguments is answered in JSON too.
    Console console = new Console(out, err, List.of(args).contains("--json"), terminal);
    try {
      return console.answer(dispatch(parser().parseArgs(args), console));
    } catch (ParameterException e) {
      return console.fail(Status.BAD_INPUT, UsageErrors.explain(e));
    } catch (InputException e) {
      return console.fail(Status.BAD_INPUT, Failures.message(e));
    } catch (RobotFault e) {
      return console.fail(Status.ROBOT_FAULT, Failures.message(e));
    } catch (RuntimeException | Error e) {
      return console.fail(Status.FAILED, Failures.describe(e));
    }
  }

  /** Java can tell only for standard input and output, so the shell launcher tells for errors. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is newer than Java 17.
  private static boolean onTerminal() {
    String told = System.getProperty("prehend.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }

  static CommandLine parser() {
    return new CommandLine(new RootCommand())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100);
  }

  private static Answer dispatch(ParseResult parsed, Console console) {
    ParseResult last = parsed;
    boolean help = parsed.isUsageHelpRequested();
    while (last.hasSubcommand()) {
      last = last.subcommand();
      help |= last.isUsageHelpRequested();
    }
    CommandLine command = last.commandSpec().commandLine();
    if (parsed.isVersionHelpRequested()) {
      String version = Provenance.currentVersion();
      return Answer.done("prehend " + version, Map.of("version", version));
    }
    if (help) {
      String usage = command.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing();
      return Answer.done(usage, Map.of("help", usage));
    }
    if (command.getCommand() instanceof Subcommand subcommand) {
      return subcommand.run(console);
    }
    throw new ParameterException(
        command, "Name a command: " + String.join(", ", command.getSubcommands().keySet()));
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
  }
}

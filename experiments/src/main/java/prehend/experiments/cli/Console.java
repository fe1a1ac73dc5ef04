package prehend.experiments.cli;

import java.io.PrintWriter;
import java.util.Locale;
import prehend.experiments.internal.format.Json;

/** Where a command talks. With {@code --json}, only the answer reaches standard output. */
final class Console {
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean json;
  private final boolean terminal;

  Console(PrintWriter out, PrintWriter err, boolean json, boolean terminal) {
    this.out = out;
    this.err = err;
    this.json = json;
    this.terminal = terminal;
  }

  /** Tells a person a line at once. */
  void say(String line) {
    print(json ? err : out, printable(line));
  }

  void warn(String problem) {
    print(err, "warning: " + printable(problem));
  }

  /** A progress bar on standard error, which shows only on a terminal. Close it when done. */
  ProgressDisplay progress(String task) {
    return new ProgressDisplay(task, terminal);
  }

  /** Whether a person is watching and can be asked a question. */
  boolean isTerminal() {
    return terminal;
  }

  /** Whether a person, and no script, waits for the answer. */
  boolean isAttended() {
    return terminal && !json;
  }

  int answer(Answer answer) {
    if (json) {
      print(out, Json.line(answer.json()));
    } else if (!answer.text().isEmpty()) {
      say(answer.text());
    }
    return answer.status().code;
  }

  int fail(Status status, String message) {
    print(err, "prehend: " + printable(message));
    if (json) {
      print(out, Json.line(new Failure(message, status.code)));
    }
    return status.code;
  }

  /** Formats the same in every locale. */
  static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  /**
   * Names from a user's file must not steer the terminal. On Windows, picocli ends lines in CR LF.
   */
  private static String printable(String text) {
    return text.replace("\r\n", "\n").replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
  }

  private static void print(PrintWriter stream, String line) {
    stream.print(line + "\n");
    stream.flush();
  }

  private record Failure(String error, int status) {}
}

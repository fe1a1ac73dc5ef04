package prehend.core.io;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** A mistake in what the user gave. The command line prints it without a stack trace. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A mistake that belongs to no file, such as an unknown setting. */
  public InputException(String problem, String remedy) {
    super(sentence(problem) + " " + sentence(remedy));
  }

  /** A mistake in a file as a whole. */
  public InputException(Path file, String problem, String remedy) {
    this(file + ": " + problem, remedy);
  }

  /** A mistake on a line of a file; lines count from 1. */
  public InputException(Path file, int line, String problem, String remedy) {
    this(file + ":" + line + ": " + problem, remedy);
  }

  private InputException(String message) {
    super(message);
  }

  /** This mistake, found to concern a file. */
  public InputException in(Path file) {
    return new InputException(file + ": " + getMessage());
  }

  /** This mistake, found to stand on a line of a file, unless it names its place in that file. */
  public InputException at(Path file, int line) {
    if (String.valueOf(getMessage()).matches("(?s)" + Pattern.quote(file + ":") + "\\d+: .*")) {
      return this;
    }
    return new InputException(file + ":" + line + ": " + getMessage());
  }

  private static String sentence(String text) {
    return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
  }
}

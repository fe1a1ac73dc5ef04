package prehend.core.mesh;

import java.nio.file.Path;
import prehend.core.internal.Texts;
import prehend.core.io.InputException;

/** Walks through the words of a mesh's text and counts its lines. */
final class Words {

  private final Path file;
  private final String text;
  private int at;
  private int line;

  Words(Path file, int firstLine, String text) {
    this.file = file;
    this.line = firstLine;
    this.text = text;
  }

  /** Moves to the next word, on whichever line, if there is one. */
  boolean hasNext() {
    for (; at < text.length() && text.charAt(at) <= ' '; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
    return at < text.length();
  }

  /** The next word on this line; empty at its end. A backslash continues a line. */
  String next() {
    while (at < text.length() && text.charAt(at) != '\n') {
      if (text.startsWith("\\\n", at)) {
        line++;
        at++;
      } else if (text.charAt(at) > ' ') {
        break;
      }
      at++;
    }
    int start = at;
    while (at < text.length() && text.charAt(at) > ' ') {
      at++;
    }
    return text.substring(start, at);
  }

  /** The next number on this line. Only blanks part numbers, so a comma is a decimal comma. */
  double number() {
    String word = next();
    double value;
    try {
      value = Double.parseDouble(word.replace(',', '.'));
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!Double.isFinite(value)) {
      throw error(
          word.isEmpty() ? "a number is missing" : Texts.quoted(word) + " is no finite number");
    }
    return value;
  }

  void skipLine() {
    int end = text.indexOf('\n', at);
    at = end < 0 ? text.length() : end;
  }

  InputException error(String problem) {
    return new InputException(file, line, problem, "Mend the line, or export the mesh again");
  }
}

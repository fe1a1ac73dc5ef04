package prehend.learning.planning.ppddl;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import prehend.core.internal.Texts;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.io.Names;

/**
 * A word or a bracketed list of a PPDDL file, in lower case, with its place.
 *
 * @param word empty for a list
 */
record Sexp(Path file, int line, String word, List<Sexp> items) {
  private static final int DEEPEST_NESTING = 100;
  private static final int MOST_TOKENS = 4_000_000;
  private static final Pattern TOKEN = Pattern.compile("[()]|;.*|[^\\s\\h();]+");

  /** The expressions of a file. */
  static List<Sexp> parse(Path file, String text) {
    Deque<Sexp> open = new ArrayDeque<>();
    open.push(new Sexp(file, 1, "", new ArrayList<>()));
    int line = 0;
    int count = 0;
    for (String row : (Iterable<String>) text.toLowerCase(Locale.ROOT).lines()::iterator) {
      line++;
      for (Matcher tokens = TOKEN.matcher(row); tokens.find(); ) {
        String token = tokens.group();
        if (++count > MOST_TOKENS) {
          throw new InputException(
              file,
              line,
              "more words and brackets than the limit of " + MOST_TOKENS,
              "Use a smaller problem");
        }
        if (token.equals("(")) {
          Sexp list = new Sexp(file, line, "", new ArrayList<>());
          if (open.size() > DEEPEST_NESTING) {
            throw list.error("brackets nest deeper than " + DEEPEST_NESTING, "Flatten the formula");
          }
          open.element().items().add(list);
          open.push(list);
        } else if (token.equals(")")) {
          open.pop();
          if (open.isEmpty()) {
            throw new InputException(file, line, "this \")\" closes nothing", "Check the brackets");
          }
        } else if (!token.startsWith(";")) {
          open.element().items().add(new Sexp(file, line, token, List.of()));
        }
      }
    }
    if (open.size() > 1) {
      throw open.element().error("a \"(\" on this line is never closed", "Check the brackets");
    }
    return open.element().items();
  }

  boolean isList() {
    return word.isEmpty();
  }

  /** The first word of a list; empty if there is none. */
  String head() {
    return items.isEmpty() ? "" : items.get(0).word();
  }

  /** The items of what must be a list. */
  List<Sexp> list() {
    if (!isList()) {
      throw error("expected a list but found " + quoted(), "Check the brackets");
    }
    return items;
  }

  /** The items after the first. */
  List<Sexp> rest() {
    return list().subList(Math.min(1, items.size()), items.size());
  }

  /** The items after the first, which must be so many. */
  List<Sexp> operands(int count) {
    if (rest().size() != count) {
      throw error(
          quoted() + " takes " + count + " argument(s), not " + rest().size(),
          "Check the brackets");
    }
    return rest();
  }

  /** The text of what must be a word. */
  String name() {
    if (isList()) {
      throw error("expected a name but found " + quoted(), "Check the brackets");
    }
    return word;
  }

  /** The value of a decimal or a fraction. */
  double number() {
    if (word.matches("-?(\\d++\\.?\\d*+|\\.\\d++)(e[+-]?\\d++)?(/\\d++)?")) {
      String[] parts = word.split("/", -1);
      double value =
          Double.parseDouble(parts[0]) / (parts.length == 1 ? 1 : Double.parseDouble(parts[1]));
      if (Math.abs(value) <= DataNode.LARGEST) {
        return value;
      }
    }
    throw error("expected a number but found " + quoted(), "Write a constant such as 0.25 or 1/4");
  }

  InputException error(String problem, String remedy) {
    return new InputException(file, line, problem, remedy);
  }

  InputException unknown(String kind, Collection<String> known) {
    return error(
        "unknown " + kind + " " + quoted(), Names.suggest(isList() ? head() : word, known));
  }

  InputException unsupported() {
    return error(quoted() + " is not supported", "docs/planning.md lists the PPDDL that is");
  }

  private String quoted() {
    String text = isList() ? head() : word;
    return text.isEmpty() ? "a list" : Texts.quoted(text);
  }
}

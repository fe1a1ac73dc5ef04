package prehend.learning.logic.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import prehend.core.internal.FileFormat;
import prehend.core.internal.Texts;
import prehend.core.io.InputException;
import prehend.core.io.Names;

/** A cursor over the tokens of one line, which knows its place for error messages. */
public final class Line {
  /** The words that begin a declaration of the vocabulary. */
  public static final List<String> DECLARING =
      List.of("predicate", "function", "derived", "action");

  private static final String NAME = "[\\p{L}_](?:[\\p{L}\\p{N}_]|-(?!>))*+";
  private static final String NUMBER = "-?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?";
  private static final Pattern TOKEN =
      Pattern.compile(NAME + "|" + NUMBER + "|->|[<>!]=|[^\\s\\h]");
  private static final Pattern NAME_TOKEN = Pattern.compile(NAME);
  private static final Pattern NUMBER_TOKEN = Pattern.compile(NUMBER);
  private static final int MOST_LINES = 1_000_000;

  private final Path file;
  private final int number;
  private final String text;
  private final Matcher tokens;
  private String token = "";

  private Line(Path file, int number, String text) {
    this.file = file;
    this.number = number;
    this.text = text;
    this.tokens = TOKEN.matcher(text);
    advance();
  }

  /** The lines of a text that hold more than a comment. The list may be changed. */
  public static List<Line> split(Path file, String text) {
    List<Line> lines = new ArrayList<>();
    int number = 0;
    for (String raw : (Iterable<String>) text.lines()::iterator) {
      number++;
      int comment = raw.indexOf('#');
      String content = (comment < 0 ? raw : raw.substring(0, comment)).strip();
      if (!content.isEmpty()) {
        Line line = new Line(file, number, content);
        if (!line.atEnd()) {
          lines.add(line);
        }
        if (lines.size() > MOST_LINES) {
          throw line.error(
              "there are more lines than the limit of " + MOST_LINES, "Split the file");
        }
      }
    }
    return lines;
  }

  /** The lines of a file after its first, which must name this format and a known version. */
  public static List<Line> afterHeader(Path file, String text, String format, int version) {
    List<Line> lines = split(file, text);
    String remedy = "Its first line must be \"" + format + " " + version + "\"";
    if (lines.isEmpty()) {
      throw new InputException(file, "this file is empty", remedy);
    }
    Line header = lines.remove(0);
    if (!header.accept(format)) {
      throw header.error(
          "this is not a " + format + " file: it starts with " + header.found(), remedy);
    }
    if (header.atEnd()) {
      throw header.error("this file names no version", remedy);
    }
    new FileFormat(format, version).requireVersion(header.advance(), header::error);
    header.end();
    return lines;
  }

  /** Whether a text can be written as one name. */
  public static boolean isName(String text) {
    return NAME_TOKEN.matcher(text).matches();
  }

  /** The whole line without its comment. */
  public String text() {
    return text;
  }

  boolean isDeclaration() {
    return DECLARING.stream().anyMatch(this::at);
  }

  public boolean atEnd() {
    return token.isEmpty();
  }

  /** The next token, unconsumed; empty at the end. */
  public String peek() {
    return token;
  }

  /** Whether this token comes next, in any letter case. */
  public boolean at(String expected) {
    return token.equalsIgnoreCase(expected);
  }

  public boolean atNumber() {
    return NUMBER_TOKEN.matcher(token).matches();
  }

  /** Consumes the token if it comes next. */
  public boolean accept(String expected) {
    boolean present = at(expected);
    if (present) {
      advance();
    }
    return present;
  }

  public void expect(String expected) {
    if (!accept(expected)) {
      throw expected("\"" + expected + "\"");
    }
  }

  public void end() {
    if (!atEnd()) {
      throw expected("the end of the line");
    }
  }

  /** Consumes a name; {@code role} says what it is for. */
  public String name(String role) {
    if (!isName(token)) {
      throw expected(role);
    }
    return advance();
  }

  public double number() {
    if (!atNumber()) {
      throw expected("a number");
    }
    return Double.parseDouble(advance());
  }

  public int integer() {
    if (!token.matches("-?\\d{1,9}")) {
      throw expected("a whole number of at most nine digits");
    }
    return Integer.parseInt(advance());
  }

  /** Consumes {@code (a, b)}; the brackets are optional where there are no names. */
  public List<String> arguments() {
    List<String> names = new ArrayList<>();
    if (accept("(") && !accept(")")) {
      do {
        names.add(name("an argument"));
      } while (accept(","));
      expect(")");
    }
    return names;
  }

  /** The names, once it is checked that none repeats. */
  public List<String> distinct(List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw error("\"" + name + "\" appears twice", "Give each its own name");
      }
    }
    return names;
  }

  public InputException error(String problem, String remedy) {
    return new InputException(file, number, problem, remedy);
  }

  /** The error for a line that starts with none of the keywords. */
  public InputException unexpectedKeyword(List<String> keywords) {
    return error("a line cannot start with " + found() + " here", Names.suggest(token, keywords));
  }

  /** The error for a next token that is not what the syntax needs. */
  public InputException expected(String what) {
    return error("expected " + what + " but found " + found(), "docs/rules.md gives the syntax");
  }

  private String found() {
    return atEnd() ? "the end of the line" : Texts.quoted(token);
  }

  private String advance() {
    String consumed = token;
    token = tokens.find() ? tokens.group() : "";
    return consumed;
  }
}

package prehend.learning.logic.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import prehend.learning.logic.Symbol;
import prehend.learning.logic.Symbol.Kind;
import prehend.learning.logic.Vocabulary;

/** Reads the lines that declare a vocabulary. */
public final class Declarations {
  /** Arguments and nested quantifiers together; the cost of a definition is objects^variables. */
  public static final int MOST_VARIABLES = 4;

  private static final int MOST_ARGUMENTS = 3;
  private static final int MOST_SYMBOLS = 200;
  private static final List<String> RESERVED =
      List.of(
          "not", "and", "or", "implies", "exists", "forall", "count", "closure", "noise",
          "nothing");

  private final List<Symbol> symbols = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private Declarations() {}

  /** Takes the declarations out of a list of lines, and leaves the rest in it. */
  public static Vocabulary takeFrom(List<Line> lines) {
    Declarations declarations = new Declarations();
    List<Line> others = new ArrayList<>();
    for (Line line : lines) {
      if (line.isDeclaration()) {
        declarations.declare(line);
      } else {
        others.add(line);
      }
    }
    lines.clear();
    lines.addAll(others);
    return declarations.vocabulary();
  }

  private Vocabulary vocabulary() {
    return new DeclaredVocabulary(symbols, text.toString());
  }

  private void declare(Line line) {
    String keyword = line.name("a declaration").toLowerCase(Locale.ROOT);
    String name = line.name("the symbol's name");
    if (vocabulary().find(name).isPresent() || RESERVED.contains(name.toLowerCase(Locale.ROOT))) {
      throw line.error("the name \"" + name + "\" is taken", "Choose another");
    }
    List<String> parameters = line.distinct(line.arguments());
    if (parameters.size() > MOST_ARGUMENTS || symbols.size() == MOST_SYMBOLS) {
      throw line.error(
          "a vocabulary is limited to %s symbols of %s arguments"
              .formatted(MOST_SYMBOLS, MOST_ARGUMENTS),
          "Use fewer");
    }
    Definition definition = keyword.equals("derived") ? definition(line, parameters) : null;
    line.end();
    Kind kind =
        switch (keyword) {
          case "action" -> Kind.ACTION;
          case "function" -> Kind.FUNCTION;
          default -> definition instanceof Definition.Count ? Kind.FUNCTION : Kind.PREDICATE;
        };
    symbols.add(new DeclaredSymbol(symbols.size(), name, parameters.size(), kind, definition));
    text.append(line.text()).append('\n');
  }

  private Definition definition(Line line, List<String> parameters) {
    line.expect("=");
    FormulaParser parser = FormulaParser.closed(line, vocabulary(), parameters, MOST_VARIABLES);
    if (line.accept("closure")) {
      Symbol base = parser.symbol(List.of(Kind.PREDICATE));
      if (base.arity() != 2 || parameters.size() != 2) {
        throw line.error(
            "a closure and its base take two arguments each",
            "Write, for example, derived above(X, Y) = closure on");
      }
      return new Definition.Closure(base);
    }
    if (line.accept("count")) {
      parser.bind();
      line.expect(":");
      return new Definition.Count(parser.formula());
    }
    return new Definition.Condition(parser.formula());
  }
}

package prehend.learning.logic;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import prehend.core.internal.Texts;
import prehend.core.io.InputException;
import prehend.core.io.Names;
import prehend.learning.logic.internal.Line;

/** Where each primitive symbol's cells lie in the arrays of the states over some objects. */
final class Layout {
  static final int MOST_OBJECTS = 100;

  final Vocabulary vocabulary;
  final List<String> objects;
  final int objectCount;

  /** By symbol: its first bit if it is a predicate, its first value if it is a function. */
  final int[] offsets;

  final int bitCount;
  final int valueCount;

  Layout(Vocabulary vocabulary, List<String> objects) {
    if (objects.isEmpty()
        || objects.size() > MOST_OBJECTS
        || new HashSet<>(objects).size() < objects.size()
        || !objects.stream().allMatch(Line::isName)) {
      throw new InputException(
          "a state cannot have the objects " + objects,
          "Give 1 to " + MOST_OBJECTS + " different names: a letter, then letters, digits, _ or -");
    }
    this.vocabulary = vocabulary;
    this.objects = List.copyOf(objects);
    this.objectCount = objects.size();
    this.offsets = new int[vocabulary.symbols().size()];
    int bits = 0;
    int values = 0;
    for (Symbol symbol : vocabulary.symbols()) {
      if (symbol.kind() == Symbol.Kind.PREDICATE && !symbol.isDerived()) {
        offsets[symbol.index()] = bits;
        bits += symbol.cells(objectCount);
      } else if (symbol.kind() == Symbol.Kind.FUNCTION && !symbol.isDerived()) {
        offsets[symbol.index()] = values;
        values += symbol.cells(objectCount);
      }
    }
    this.bitCount = bits;
    this.valueCount = values;
  }

  int object(String name) {
    int index = objects.indexOf(name);
    if (index < 0) {
      throw Names.unknown("object", name, objects);
    }
    return index;
  }

  int cell(Symbol symbol, String... names) {
    return symbol.cell(objectCount, Arrays.stream(names).mapToInt(this::object).toArray());
  }

  Symbol symbol(String name, Symbol.Kind kind) {
    return vocabulary
        .find(name)
        .filter(symbol -> symbol.kind() == kind)
        .orElseThrow(
            () ->
                Names.unknown(
                    Texts.word(kind),
                    name,
                    vocabulary.symbols(kind).stream().map(Symbol::name).toList()));
  }

  boolean matches(Layout other) {
    return this == other || (objects.equals(other.objects) && vocabulary.equals(other.vocabulary));
  }
}

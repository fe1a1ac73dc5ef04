package prehend.learning.planning.ppddl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The types, objects and predicates that a domain and its problem declare. */
final class Signature {
  private static final String ROOT = "object";

  /** The predicates' arities. */
  final Map<String, Integer> predicates = new LinkedHashMap<>();

  final List<String> objects = new ArrayList<>();

  private final Map<String, Integer> objectNumbers = new HashMap<>();
  private final Map<String, Set<String>> supertypes = new LinkedHashMap<>(Map.of(ROOT, Set.of()));
  private final Map<String, BitSet> members = new HashMap<>();

  /** A name from a typed list, with its type or the alternatives of an {@code either}. */
  record Typed(Sexp name, List<Sexp> types) {}

  /** Reads {@code a b - t c}; a type may be written {@code -t}. */
  static List<Typed> typedList(List<Sexp> items) {
    List<Typed> typed = new ArrayList<>();
    List<Sexp> pending = new ArrayList<>();
    for (Iterator<Sexp> rest = items.iterator(); rest.hasNext(); ) {
      Sexp item = rest.next();
      if (!item.name().startsWith("-")) {
        pending.add(item);
        continue;
      }
      Sexp type = new Sexp(item.file(), item.line(), item.word().substring(1), List.of());
      if (type.word().isEmpty()) {
        if (!rest.hasNext()) {
          throw item.error("no type follows this \"-\"", "Name one");
        }
        type = rest.next();
      }
      List<Sexp> types = type.head().equals("either") ? type.rest() : List.of(type);
      pending.forEach(name -> typed.add(new Typed(name, types)));
      pending.clear();
    }
    pending.forEach(name -> typed.add(new Typed(name, List.of())));
    return typed;
  }

  void declareTypes(List<Sexp> items) {
    for (Typed type : typedList(items)) {
      List<String> parents = type.types().stream().map(Sexp::name).toList();
      parents.forEach(parent -> supertypes.putIfAbsent(parent, Set.of()));
      Set<String> all = new TreeSet<>(supertypes.getOrDefault(type.name().word(), Set.of()));
      all.addAll(parents);
      supertypes.put(type.name().word(), all);
    }
  }

  void declareObjects(List<Sexp> items) {
    for (Typed object : typedList(items)) {
      int number = objectNumbers.computeIfAbsent(object.name().word(), name -> objects.size());
      if (number == objects.size()) {
        objects.add(object.name().word());
      }
      Deque<String> types = new ArrayDeque<>(typeNames(object));
      types.add(ROOT);
      while (!types.isEmpty()) {
        String type = types.remove();
        BitSet set = members.computeIfAbsent(type, unused -> new BitSet());
        if (!set.get(number)) {
          set.set(number);
          types.addAll(supertypes.getOrDefault(type, Set.of()));
        }
      }
    }
  }

  void declarePredicates(List<Sexp> items) {
    for (Sexp predicate : items) {
      List<Typed> parameters = typedList(predicate.rest());
      parameters.forEach(this::range);
      if (predicate.head().isEmpty()
          || predicates.put(predicate.head(), parameters.size()) != null) {
        throw predicate.error("this predicate has no name of its own", "Declare each one once");
      }
    }
  }

  /** The objects that a variable may stand for. */
  int[] range(Typed variable) {
    BitSet range = new BitSet();
    typeNames(variable).forEach(type -> range.or(members.getOrDefault(type, new BitSet())));
    return range.stream().toArray();
  }

  int object(Sexp name) {
    Integer number = objectNumbers.get(name.name());
    if (number == null) {
      throw name.unknown("object", objects);
    }
    return number;
  }

  private List<String> typeNames(Typed typed) {
    for (Sexp type : typed.types()) {
      if (!supertypes.containsKey(type.name())) {
        throw type.unknown("type", supertypes.keySet());
      }
    }
    return typed.types().isEmpty()
        ? List.of(ROOT)
        : typed.types().stream().map(Sexp::word).toList();
  }
}

package prehend.experiments.internal.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.io.Names;

/** The parts of an experiment file's mappings and lists. Nothing in them may be empty. */
final class Entries {
  private Entries() {}

  /** In the file's order. */
  static Map<String, DataNode> of(DataNode mapping) {
    mapping
        .entries()
        .forEach(
            (key, value) -> {
              if (value.isNull()) {
                throw empty(value, key);
              }
            });
    return mapping.entries();
  }

  /** Those of a mapping that may hold only these keys, in any letter case. */
  static Map<String, DataNode> of(DataNode mapping, List<String> known) {
    Map<String, DataNode> entries = new LinkedHashMap<>();
    of(mapping)
        .forEach(
            (key, value) -> {
              String word = key.toLowerCase(Locale.ROOT);
              if (!known.contains(word)) {
                throw value.error("unknown key \"" + key + "\"", Names.suggest(key, known));
              }
              if (entries.put(word, value) != null) {
                throw value.error("the key \"" + word + "\" comes twice", "Keep only one of them");
              }
            });
    return entries;
  }

  /** The items of a list; a single value counts as a list of one. */
  static List<DataNode> values(DataNode node, String key) {
    if (node.isList() && node.items().isEmpty()) {
      throw empty(node, key);
    }
    return node.isList() ? node.items() : List.of(node);
  }

  /** Runs a check that knows of no file, and puts a value's place in front of its error. */
  static <T> T at(DataNode node, Supplier<T> check) {
    try {
      return check.get();
    } catch (InputException e) {
      throw e.at(node.file(), node.line());
    }
  }

  static InputException empty(DataNode place, String key) {
    return place.error("\"" + key + "\" is empty", "Give it a value, or remove it");
  }
}

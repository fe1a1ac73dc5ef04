package prehend.core.io;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import prehend.core.io.DataNode.Kind;
import prehend.core.io.DataNode.Place;

/** Turns a parser's events into {@link DataNode}s, within limits of depth and size. */
final class DataTreeBuilder {
  static final int DEEPEST = 64;

  /** An alias counts as all that it repeats, so a small file cannot stand for a vast one. */
  static final int MOST_VALUES = 2_000_000;

  private static final String MERGE_KEY = "<<";

  private final Path file;
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<String, Anchored> anchors = new HashMap<>();
  private @Nullable DataNode root;
  private int values;

  DataTreeBuilder(Path file) {
    this.file = file;
  }

  void scalar(int line, String text, boolean isNull, @Nullable String anchor) {
    Open parent = open.peek();
    if (parent != null && parent.wantsKey()) {
      if (parent.entries.containsKey(text)) {
        throw new InputException(
            file, line, "the key \"" + text + "\" comes twice", "Keep only one of them");
      }
      parent.next = new Place(file, line, text, false);
    } else if (parent != null || !isNull) {
      Kind kind = isNull ? Kind.NULL : Kind.SCALAR;
      add(new DataNode(place(line), kind, text, List.of(), Map.of()), anchor, 1, new Extent(1, 0));
    }
  }

  void begin(int line, Kind kind, @Nullable String anchor) {
    if (open.size() == DEEPEST) {
      throw tooDeep(line);
    }
    open.push(new Open(place(line), kind, anchor, values));
  }

  void end() {
    Open done = open.pop();
    merge(done.entries);
    DataNode node = new DataNode(done.place, done.kind, "", done.items, done.entries);
    add(node, done.anchor, 1, new Extent(values - done.valuesBefore + 1, done.depthBelow + 1));
  }

  void alias(int line, String name) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw new InputException(
          file, line, "the alias *" + name + " has no anchor", "Define &" + name + " before it");
    }
    if (open.size() + anchored.extent.depth > DEEPEST) {
      throw tooDeep(line);
    }
    add(anchored.node.at(place(line)), null, anchored.extent.size, anchored.extent);
  }

  DataNode result() {
    if (root == null) {
      throw new InputException(file, "the file holds no data", "Check that it is the right file");
    }
    return root;
  }

  private Place place(int line) {
    Open parent = open.peek();
    if (parent == null) {
      if (root != null) {
        throw new InputException(
            file, line, "a second document starts here", "Keep one document in a file");
      }
      return new Place(file, line, "", false);
    }
    if (parent.wantsKey()) {
      throw new InputException(file, line, "a key is not plain text", "Write it as a word");
    }
    return parent.next != null ? parent.next : new Place(file, line, parent.place.key(), true);
  }

  private void add(DataNode node, @Nullable String anchor, int newValues, Extent extent) {
    values += newValues;
    if (values > MOST_VALUES) {
      throw node.error("the file holds more than " + MOST_VALUES + " values", "Split it");
    }
    if (anchor != null) {
      anchors.put(anchor, new Anchored(node, extent));
    }
    Open parent = open.peek();
    if (parent == null) {
      root = node;
      return;
    }
    parent.depthBelow = Math.max(parent.depthBelow, extent.depth);
    if (parent.next == null) {
      parent.items.add(node);
    } else {
      parent.entries.put(parent.next.key(), node);
      parent.next = null;
    }
  }

  /** YAML's {@code <<: *defaults}, or a list of such: the first to give a key wins. */
  private static void merge(Map<String, DataNode> entries) {
    DataNode merged = entries.remove(MERGE_KEY);
    if (merged != null) {
      for (DataNode source : merged.isList() ? merged.items() : List.of(merged)) {
        source.entries().forEach(entries::putIfAbsent);
      }
    }
  }

  private InputException tooDeep(int line) {
    return new InputException(
        file, line, "values are nested more than " + DEEPEST + " deep", "Flatten the file");
  }

  private record Extent(int size, int depth) {}

  private record Anchored(DataNode node, Extent extent) {}

  /** A list or mapping whose end has not come yet. */
  private static final class Open {
    final Place place;
    final Kind kind;
    final @Nullable String anchor;
    final int valuesBefore;
    final List<DataNode> items = new ArrayList<>();
    final Map<String, DataNode> entries = new LinkedHashMap<>();

    int depthBelow;

    /** Set between a key and its value. */
    @Nullable Place next;

    Open(Place place, Kind kind, @Nullable String anchor, int valuesBefore) {
      this.place = place;
      this.kind = kind;
      this.anchor = anchor;
      this.valuesBefore = valuesBefore;
    }

    boolean wantsKey() {
      return kind == Kind.MAP && next == null;
    }
  }
}

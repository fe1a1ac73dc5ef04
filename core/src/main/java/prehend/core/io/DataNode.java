package prehend.core.io;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import prehend.core.internal.Texts;

/**
 * A value of a YAML or JSON file that knows its file and line, so that whatever is wrong with it
 * can be placed. A scalar stays text until it is asked for as a number or a truth value. A key
 * whose value is null counts as absent.
 */
public final class DataNode {
  /** The largest size of a {@link #number}. Squares and products of such stay finite. */
  public static final double LARGEST = Float.MAX_VALUE;

  private static final double SMALLEST = 1e-100;

  enum Kind {
    NULL,
    SCALAR,
    LIST,
    MAP
  }

  private final Place place;
  private final Kind kind;
  private final String text;
  private final List<DataNode> items;
  private final Map<String, DataNode> entries;

  DataNode(
      Place place, Kind kind, String text, List<DataNode> items, Map<String, DataNode> entries) {
    this.place = place;
    this.kind = kind;
    this.text = text;
    this.items = Collections.unmodifiableList(items);
    this.entries = Collections.unmodifiableMap(entries);
  }

  /** The content of a file, which is refused if larger than the limit [MiB]. */
  public static DataNode read(Path file, int limitMebibytes) {
    return parse(file, InputFiles.readText(file, limitMebibytes));
  }

  /** The content of a text: JSON if {@code file} ends in .json, or else YAML. */
  public static DataNode parse(Path file, String text) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
        ? parseJson(file, text)
        : DataParsers.yaml(file, withPlainSpaces(text));
  }

  /** The content of a JSON text, whatever the file's name. */
  public static DataNode parseJson(Path file, String text) {
    return DataParsers.json(file, withPlainSpaces(text));
  }

  public Path file() {
    return place.file;
  }

  /** The line of this value's key, or else the line on which it starts. */
  public int line() {
    return place.line;
  }

  public boolean isMap() {
    return kind == Kind.MAP;
  }

  public boolean isList() {
    return kind == Kind.LIST;
  }

  /** Whether nothing stands here. Only {@link #entries} and lists hand out such a value. */
  public boolean isNull() {
    return kind == Kind.NULL;
  }

  /** A mapping's values in the file's order, for a reader to which an empty one is a mistake. */
  public Map<String, DataNode> entries() {
    keys();
    return entries;
  }

  /** The keys of a mapping, in the file's order. */
  public Set<String> keys() {
    expect(Kind.MAP, "a mapping of keys to values");
    return entries.keySet();
  }

  /** The value of a key of this mapping. */
  public Optional<DataNode> find(String key) {
    return Optional.ofNullable(keys().contains(key) ? entries.get(key) : null)
        .filter(value -> value.kind != Kind.NULL);
  }

  /** The value of a key that must be there. */
  public DataNode get(String key) {
    return find(key).orElseThrow(() -> error(name() + " has no \"" + key + "\"", "Add it"));
  }

  /** Refuses a mapping that has any key but these, naming the nearest. */
  public DataNode allowOnly(List<String> known) {
    keys();
    entries.forEach(
        (key, value) -> {
          if (!known.contains(key)) {
            throw value.error("unknown key \"" + key + "\"", Names.suggest(key, known));
          }
        });
    return this;
  }

  public List<DataNode> items() {
    expect(Kind.LIST, "a list");
    return items;
  }

  /** A list of exactly this many items. */
  public List<DataNode> items(int count) {
    if (items().size() != count) {
      throw error(name() + " has " + items.size() + " values", "Give " + count);
    }
    return items;
  }

  /** The items of the list under a key; none if the key is absent. */
  public List<DataNode> items(String key) {
    return find(key).map(DataNode::items).orElse(List.of());
  }

  /** A scalar as it was written, without quotes. */
  public String text() {
    expect(Kind.SCALAR, "a single value");
    return text;
  }

  /** A decimal number of at most {@link #LARGEST} in size. */
  public double number() {
    double value = bound();
    if (Math.abs(value) > LARGEST) {
      throw mismatch("a number within the limit of 3.4e38");
    }
    return value;
  }

  /** A {@link #number} above 0, and far enough above it to divide by. */
  public double positive() {
    if (number() < SMALLEST) {
      throw mismatch("a number above 0");
    }
    return number();
  }

  /** A finite decimal number of any size, for a bound that may stand for none. */
  public double bound() {
    double value = Texts.decimal(text);
    if (!Double.isFinite(value)) {
      throw mismatch("a finite number, such as 0.25");
    }
    return value;
  }

  /** A whole number that fits an int. */
  public int integer() {
    double value = Texts.decimal(text);
    if (value != (int) value) {
      throw mismatch("a whole number");
    }
    return (int) value;
  }

  /** A whole number within bounds, which count as inside. */
  public int integer(int least, int most) {
    if (integer() < least || integer() > most) {
      throw mismatch("a number from " + least + " to " + most);
    }
    return integer();
  }

  /** A truth value: true or false, yes or no, on or off, 1 or 0, in any letter case. */
  public boolean bool() {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw mismatch("true or false");
    };
  }

  /** A file that this one names, from its own folder. Windows' backslashes work anywhere. */
  public Path path() {
    try {
      return place.file.resolveSibling(text().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw mismatch("a file's name");
    }
  }

  /** A list of finite numbers. */
  public double[] numbers() {
    return items().stream().mapToDouble(DataNode::number).toArray();
  }

  /** A list of exactly this many finite numbers. */
  public double[] numbers(int count) {
    items(count);
    return numbers();
  }

  /** The error for a mistake in this value. */
  public InputException error(String problem, String remedy) {
    return new InputException(place.file, place.line, problem, remedy);
  }

  /** The same content, as an alias repeats it elsewhere. */
  DataNode at(Place other) {
    return new DataNode(other, kind, text, items, entries);
  }

  /** Text copied from a web page has no-break spaces. */
  private static String withPlainSpaces(String text) {
    return text.replace('\u00A0', ' ');
  }

  private void expect(Kind wanted, String description) {
    if (kind != wanted) {
      throw mismatch(description);
    }
  }

  private InputException mismatch(String wanted) {
    String found =
        switch (kind) {
          case NULL -> "empty";
          case LIST -> "a list";
          case MAP -> "a mapping";
          case SCALAR -> Texts.quoted(text);
        };
    return error(name() + " is " + found, "Give " + wanted);
  }

  private String name() {
    if (place.key.isEmpty()) {
      return place.inList ? "an item" : "the file";
    }
    return (place.inList ? "an item of \"" : "\"") + place.key + "\"";
  }

  /** Where a value stands: under a key, or in the list under it. */
  record Place(Path file, int line, String key, boolean inList) {}
}

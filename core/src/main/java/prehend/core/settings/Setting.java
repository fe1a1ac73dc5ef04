package prehend.core.settings;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import prehend.core.internal.Texts;
import prehend.core.io.InputException;
import prehend.core.io.Names;

/** One thing that a user may set: its name, its default and the values that it takes. */
public final class Setting<T> {
  private final String name;
  private final String meaning;
  private final String defaultText;
  private final String allowed;
  private final Function<String, T> parser;

  private Setting(
      String name, String meaning, String defaultText, String allowed, Function<String, T> parser) {
    this.name = name;
    this.meaning = meaning;
    this.defaultText = defaultText;
    this.allowed = allowed;
    this.parser = parser;
  }

  /** True or false. */
  public static Setting<Boolean> flag(String name, boolean byDefault, String meaning) {
    List<String> words = List.of("true", "false");
    return new Setting<>(
        name, meaning, "" + byDefault, "true, false", text -> indexOf(name, text, words) == 0);
  }

  /** A constant of an enum; {@code PULL_ARM} is written {@code pull-arm}. */
  public static <E extends Enum<E>> Setting<E> choice(String name, E byDefault, String meaning) {
    E[] constants = byDefault.getDeclaringClass().getEnumConstants();
    List<String> words = Arrays.stream(constants).map(Texts::word).toList();
    return new Setting<>(
        name,
        meaning,
        Texts.word(byDefault),
        String.join(", ", words),
        text -> constants[indexOf(name, text, words)]);
  }

  /** One of some words in small letters, of which the first is the default. */
  public static Setting<String> oneOf(String name, List<String> words, String meaning) {
    List<String> known = List.copyOf(words);
    return new Setting<>(
        name,
        meaning,
        known.get(0),
        String.join(", ", known),
        text -> known.get(indexOf(name, text, known)));
  }

  /** A whole number from {@code least} to {@code most}. */
  public static Setting<Integer> integer(
      String name, int byDefault, int least, int most, String meaning) {
    String allowed = "a whole number from " + least + " to " + most;
    DoublePredicate valid = value -> value >= least && value <= most && value == Math.rint(value);
    return new Setting<>(
        name, meaning, "" + byDefault, allowed, text -> (int) parse(name, text, allowed, valid));
  }

  /** A number from {@code least} to {@code most}; the meaning states its unit. */
  public static Setting<Double> number(
      String name, double byDefault, double least, double most, String meaning) {
    String allowed = "a number from " + plain(least) + " to " + plain(most);
    DoublePredicate valid = value -> value >= least && value <= most;
    return new Setting<>(
        name, meaning, plain(byDefault), allowed, text -> parse(name, text, allowed, valid));
  }

  /** Any text. */
  public static Setting<String> text(String name, String byDefault, String meaning) {
    return new Setting<>(name, meaning, byDefault, "text", text -> text);
  }

  /** This setting with the default {@code auto}, which reads as an empty value. */
  public Setting<Optional<T>> orAuto() {
    return new Setting<>(
        name,
        meaning,
        "auto",
        "auto, or " + allowed,
        text -> text.equalsIgnoreCase("auto") ? Optional.empty() : Optional.of(parse(text)));
  }

  public String name() {
    return name;
  }

  public String meaning() {
    return meaning;
  }

  /** The default as a user would type it. */
  public String defaultText() {
    return defaultText;
  }

  /** The valid values, in words. */
  public String allowed() {
    return allowed;
  }

  T parse(String text) {
    return parser.apply(text);
  }

  private static double parse(String name, String text, String allowed, DoublePredicate valid) {
    double value = Texts.decimal(text);
    if (valid.test(value)) {
      return value;
    }
    throw new InputException("setting " + name + " cannot be \"" + text + "\"", "Give " + allowed);
  }

  private static int indexOf(String name, String text, List<String> words) {
    int index = words.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InputException(
          "setting " + name + " cannot be \"" + text + "\"", Names.suggest(text, words));
    }
    return index;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}

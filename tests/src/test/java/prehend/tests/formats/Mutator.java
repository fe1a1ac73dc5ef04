package prehend.tests.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a sample of any format: its bytes, or its numbers, words, brackets and lines. */
public final class Mutator {
  private static final Pattern NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?+([eE]-?\\d++)?+");
  private static final Pattern WORD = Pattern.compile("\"[^\"\n]{0,80}+\"|[\\w.?:-]++");
  private static final Pattern GROUP =
      Pattern.compile("<[^<>]*+>|\\([^()]*+\\)|\\[[^\\[\\]]*+]|\\{[^{}]*+}");
  private static final Pattern LINE = Pattern.compile("[^\n]*+\n?");

  private static final List<String> NUMBERS =
      words(
          "0 -0.0 1 -1 2 3 0.5 255 65536 999999 2147483647 -2147483648 4294967296 1e-9 1e18 1e39"
              + " 1e155 1e308 -1e308 1e-170 1e-320 1e999 99999999999999999999 NaN Infinity 1/0");
  private static final List<String> ODDITIES =
      words(
          " null \"\" true [] {} () [[]] [null] {\"a\":1} \"NaN\" \"a\\0\" \"\\u0000\" ${a} & &a *a"
              + " ! % # , ; : \" ' \\ ( ) [ ] { } < > - \n \t \u0000 \u00e9 \u00ef\u00bb\u00bf");
  private static final List<String> BYTES =
      words(
          "\u0000 \u0001 \u007f \u0080 \u00ff \0\0\0\0 \u00ff\u00ff\u00ff\u00ff"
              + " \u00ff\u00ff\u00ff\u007f \u007f\u00f8 \u00f8\u007f \u00ef\u007f \u00c0\u007f");
  private static final int MANY = 3000;

  private final RandomGenerator random;

  Mutator(RandomGenerator random) {
    this.random = random;
  }

  /** The sample after one change, or now and then a few. */
  public byte[] mutate(byte[] sample) {
    String text = new String(sample, ISO_8859_1);
    boolean binary = text.indexOf('\0') >= 0;
    do {
      if (!text.isEmpty()) {
        text = random.nextInt(8) < (binary ? 6 : 1) ? changeBytes(text) : changeText(text);
      }
    } while (random.nextInt(3) == 0);
    return text.getBytes(ISO_8859_1);
  }

  public String mutate(String sample) {
    return new String(mutate(sample.getBytes(ISO_8859_1)), ISO_8859_1);
  }

  public <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String changeBytes(String text) {
    int at = random.nextInt(text.length());
    String other = String.valueOf((char) random.nextInt(256));
    return switch (random.nextInt(8)) {
      case 0 -> text.substring(0, at);
      case 1 -> splice(text, at, 1 + random.nextInt(16), "");
      case 2 -> splice(text, at, 0, other);
      case 3, 4 -> splice(text, at, 1, other);
      default -> {
        String bytes = pick(BYTES);
        yield splice(text, at, bytes.length(), bytes);
      }
    };
  }

  private String changeText(String text) {
    Pattern kind = pick(List.of(NUMBER, NUMBER, NUMBER, WORD, WORD, GROUP, LINE));
    List<MatchResult> parts = kind.matcher(text).results().toList();
    if (parts.isEmpty()) {
      return changeBytes(text);
    }
    MatchResult part = pick(parts);
    String old = part.group();
    if (kind == NUMBER && random.nextInt(4) > 0) {
      return splice(text, part.start(), old.length(), pick(NUMBERS));
    }
    String changed =
        switch (random.nextInt(20)) {
          case 0 -> (pick(ODDITIES) + pick(List.of("", " "))).repeat(MANY) + old;
          case 1 -> old.repeat(1 + MANY / Math.max(1, old.length()));
          case 2, 3 -> old + old;
          case 4, 5, 6 -> "";
          case 7, 8 -> pick(ODDITIES) + old;
          case 9 -> NUMBER.matcher(old).replaceAll(pick(NUMBERS));
          case 10, 11, 12, 13 -> pick(ODDITIES);
          default -> pick(parts).group();
        };
    return splice(text, part.start(), old.length(), changed);
  }

  private static String splice(String text, int at, int length, String replacement) {
    return text.substring(0, at)
        + replacement
        + text.substring(Math.min(text.length(), at + length));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}

package prehend.experiments.internal.format;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps a user's text as text wherever it is written. */
public final class Escapes {
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@＝＋－＠].*", Pattern.DOTALL);
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(E[+-]?\\d+)?");

  private Escapes() {}

  /** For HTML and SVG, in an element or a quoted attribute. */
  public static String html(String text) {
    return oneLine(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** JSON for a {@code script} element, which no string in it can end. */
  public static String script(String json) {
    return json.replace("<", "\\u003c");
  }

  /** One word of a POSIX shell command. */
  public static String shell(String word) {
    return word.matches("[\\w./:=,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** One row of a CSV file. A cell that a spreadsheet would run starts with an apostrophe. */
  public static String csvRow(List<String> cells) {
    return cells.stream().map(Escapes::csvCell).collect(Collectors.joining(",", "", "\n"));
  }

  static String markdown(String text) {
    return oneLine(text).replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
  }

  static String latex(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int character : oneLine(text).codePoints().toArray()) {
      switch (character) {
        case '\\' -> escaped.append("\\textbackslash{}");
        case '~' -> escaped.append("\\textasciitilde{}");
        case '^' -> escaped.append("\\textasciicircum{}");
        case '<', '>', '|' -> escaped.append('$').appendCodePoint(character).append('$');
        case '[', ']', '*' -> escaped.append('{').appendCodePoint(character).append('}');
        case '&', '%', '$', '#', '_', '{', '}' -> escaped.append('\\').appendCodePoint(character);
        default -> escaped.appendCodePoint(character);
      }
    }
    return escaped.toString();
  }

  private static String csvCell(String text) {
    String cell = oneLine(text);
    if (FORMULA.matcher(cell).matches() && !NUMBER.matcher(cell).matches()) {
      cell = "'" + cell;
    }
    boolean quote = cell.contains(",") || cell.contains("\"") || cell.contains(";");
    return quote ? "\"" + cell.replace("\"", "\"\"") + "\"" : cell;
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}+", " ");
  }
}

package prehend.experiments.internal.format;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Rows of text under a header, in each of the forms that people cite.
 *
 * @param labels how many columns, from the left, hold words; the rest hold figures
 */
public record Table(List<String> header, int labels, List<List<String>> rows) {
  public String csv() {
    return lines().map(Escapes::csvRow).collect(Collectors.joining());
  }

  public String markdown() {
    Function<List<String>, String> row =
        cells -> join(cells, Escapes::markdown, "| ", " | ", " |\n");
    String rule = "|---".repeat(labels) + "|--:".repeat(header.size() - labels) + "|\n";
    return row.apply(header) + rule + rows.stream().map(row).collect(Collectors.joining());
  }

  /** A {@code tabular} that needs no package. */
  public String latex() {
    Function<List<String>, String> row = cells -> join(cells, Escapes::latex, "", " & ", " \\\\\n");
    return "\\begin{tabular}{"
        + "l".repeat(labels)
        + "r".repeat(header.size() - labels)
        + "}\n\\hline\n"
        + row.apply(header)
        + "\\hline\n"
        + rows.stream().map(row).collect(Collectors.joining())
        + "\\hline\n\\end{tabular}\n";
  }

  /** A {@code table} element; cells with figures have the class {@code n}. */
  public String html() {
    return "<table>\n"
        + htmlRow("th", header)
        + rows.stream().map(row -> htmlRow("td", row)).collect(Collectors.joining())
        + "</table>\n";
  }

  /** Columns aligned with spaces, for a terminal. */
  public String text() {
    int[] widths = new int[header.size()];
    Arrays.setAll(widths, i -> lines().mapToInt(row -> row.get(i).length()).max().orElse(0));
    return lines().map(row -> textRow(row, widths)).collect(Collectors.joining("\n"));
  }

  private String textRow(List<String> cells, int[] widths) {
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      String padding = " ".repeat(widths[i] - cells.get(i).length());
      row.append(i < labels ? cells.get(i) + padding : padding + cells.get(i)).append("  ");
    }
    return row.toString().stripTrailing();
  }

  private String htmlRow(String tag, List<String> cells) {
    StringBuilder row = new StringBuilder("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      row.append('<').append(tag).append(i < labels ? ">" : " class=\"n\">");
      row.append(Escapes.html(cells.get(i))).append("</").append(tag).append('>');
    }
    return row.append("</tr>\n").toString();
  }

  private Stream<List<String>> lines() {
    return Stream.concat(Stream.of(header), rows.stream());
  }

  private static String join(
      List<String> cells, UnaryOperator<String> escape, String start, String between, String end) {
    return cells.stream().map(escape).collect(Collectors.joining(between, start, end));
  }
}

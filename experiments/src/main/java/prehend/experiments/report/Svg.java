package prehend.experiments.report;

import java.util.List;
import java.util.Locale;
import prehend.experiments.format.Escapes;

/** A drawing that stands alone as a file and fits in a page. Lengths are pixels. */
final class Svg {
  /** Roughly the width of a character of the labels. */
  static final double CHARACTER = 6.9;

  static final String INK = "#1f2933";
  static final String IDLE = "#9aa5b1";
  static final String GRID = "#e1e5ea";

  /** Okabe and Ito's colours, which readers with any colour vision tell apart. */
  static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");

  private static final double HEAD = 8;

  private final StringBuilder xml = new StringBuilder();

  record Pen(String colour, double width, boolean dashed) {}

  Svg(double width, double height, String title) {
    add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\""
            + " viewBox=\"0 0 %1$.0f %2$.0f\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\""
            + " font-size=\"12\"><title>%3$s</title>",
        width, height, Escapes.html(title));
    box(0, 0, width, height, "#fff");
    add(
        "<text x=\"8\" y=\"18\" font-weight=\"bold\" fill=\"%s\">%s</text>",
        INK, Escapes.html(title));
  }

  /** Room for the longest of some texts, once they are shortened. */
  static double widthOf(List<String> texts, int longest) {
    return CHARACTER * Math.min(longest, texts.stream().mapToInt(String::length).max().orElse(0));
  }

  static String shortened(String text, int longest) {
    return text.codePointCount(0, text.length()) <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
  }

  void line(double x1, double y1, double x2, double y2, String colour, double width) {
    add(
        "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\" stroke-width=\"%.1f\"/>",
        x1, y1, x2, y2, colour, width);
  }

  void box(double x, double y, double width, double height, String colour) {
    add(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\"/>",
        x, y, width, height, colour);
  }

  void dot(double x, double y, String colour) {
    add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4\" fill=\"%s\"/>", x, y, colour);
  }

  /** An arrow between two heights: straight down, or an arc that bulges so far to the right. */
  void arrow(double x, double fromY, double toY, double bulge, Pen pen) {
    boolean straight = bulge == 0;
    double outside = x + bulge * 4 / 3;
    double neckX = x + HEAD * Math.signum(bulge);
    double neckY = straight ? toY - HEAD : toY;
    add(
        "<path d=\"M%.1f %.1fC%.1f %2$.1f %3$.1f %.1f %.1f %4$.1f\" fill=\"none\" stroke=\"%s\""
            + " stroke-width=\"%.1f\" stroke-dasharray=\"%s\"/>",
        x, fromY, outside, neckY, neckX, pen.colour, pen.width, pen.dashed ? "5 3" : "none");
    add(
        "<path d=\"M0 0l-%1$.0f -4v8z\" transform=\"translate(%2$.1f %3$.1f) rotate(%4$d)\" fill=\"%5$s\"/>",
        HEAD, x, toY, 90 + 90 * (int) Math.signum(bulge), pen.colour);
  }

  /** Text centred on a height; the anchor is start, middle or end. */
  void text(double x, double y, String anchor, String text) {
    add(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"%s\">%s</text>",
        x, y + 4, anchor, INK, Escapes.html(text));
  }

  String finish() {
    return xml + "</svg>\n";
  }

  private void add(String format, Object... values) {
    xml.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}

package prehend.experiments.internal.report;

import java.util.List;
import java.util.Locale;
import prehend.experiments.internal.format.Escapes;
import prehend.experiments.internal.format.Numbers;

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

  static final String TAKEN = COLOURS.get(0);
  static final String ALARM = "#c81e1e";

  private static final double HEAD = 8;

  private final StringBuilder xml = new StringBuilder();

  record Pen(String colour, double width, boolean dashed) {}

  record Point(double x, double y) {
    Point plus(double right, double down) {
      return new Point(x + right, y + down);
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.1f %.1f", x, y);
    }
  }

  Svg(double width, double height, String title) {
    add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\""
            + " viewBox=\"0 0 %1$.0f %2$.0f\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\""
            + " font-size=\"12\"><title>%3$s</title>",
        width, height, Escapes.html(title));
    box(0, 0, width, height, "#fff");
    heading(8, 14, title);
  }

  /** Room for the longest of some texts. */
  static double widthOf(List<String> texts) {
    return CHARACTER * texts.stream().mapToInt(String::length).max().orElse(0);
  }

  /** The same, once they are shortened. */
  static double widthOf(List<String> texts, int longest) {
    return Math.min(CHARACTER * longest, widthOf(texts));
  }

  /** The end of a recording's name, which tells it from the others. */
  static String fileName(String recording) {
    return recording.replaceFirst("^[^#]*[/\\\\]", "");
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

  /** A box with round corners and a rim. */
  void node(Point centre, double width, double height, String fill, Pen rim) {
    add(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"6\" fill=\"%s\""
            + " stroke=\"%s\" stroke-width=\"%.1f\"/>",
        centre.x - width / 2, centre.y - height / 2, width, height, fill, rim.colour, rim.width);
  }

  /** An arrow along a cubic Bézier curve. */
  void curve(Point from, Point leaving, Point arriving, Point to, Pen pen) {
    double angle = Math.atan2(to.y - arriving.y, to.x - arriving.x);
    Point neck = to.plus(-HEAD * Math.cos(angle), -HEAD * Math.sin(angle));
    add(
        "<path d=\"M%sC%s %s %s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.1f\""
            + " stroke-dasharray=\"%s\"/>",
        from, leaving, arriving, neck, pen.colour, pen.width, pen.dashed ? "5 3" : "none");
    add(
        "<path d=\"M0 0l-%.0f -%2$.1fv%3$.1fz\" transform=\"translate(%4$s) rotate(%5$.0f)\""
            + " fill=\"%6$s\"/>",
        HEAD, 2 + pen.width, 4 + 2 * pen.width, to, Math.toDegrees(angle), pen.colour);
  }

  /** A horizontal axis below some rows, with its grid lines through them. */
  void axis(Scale scale, double top, double bottom, String label) {
    for (double tick : scale.ticks()) {
      line(scale.pixel(tick), top, scale.pixel(tick), bottom, GRID, 1);
      text(scale.pixel(tick), bottom + 12, "middle", Numbers.brief(tick));
    }
    text((scale.startPixel() + scale.endPixel()) / 2, bottom + 30, "middle", label);
  }

  /** What is drawn meanwhile shows a text under the mouse. */
  void explained(String text, Runnable drawing) {
    add("<g><title>%s</title>", Escapes.html(text));
    drawing.run();
    add("</g>");
  }

  /** Bold text that starts at a point. */
  void heading(double x, double y, String text) {
    add(
        "<text x=\"%.1f\" y=\"%.1f\" font-weight=\"bold\" fill=\"%s\">%s</text>",
        x, y + 4, INK, Escapes.html(text));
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

package prehend.viewer.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import prehend.core.geometry.Vec3;

/** Draws flat things over a picture. Its lengths are points, which grow with the picture. */
final class Pen {
  static final Color TEXT = new Color(0xF2F4F7);
  static final Color FAINT = new Color(0xA3ADBA);
  static final Color PANEL = new Color(0xB8141820, true);
  static final Color CYAN = new Color(0x4FD8F0);
  static final Color AMBER = new Color(0xFFC247);
  static final Color RED = new Color(0xFF5D5D);
  static final Color GREEN = new Color(0x7CF0A2);
  static final Color PINK = new Color(0xFF7AD9);

  static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font LARGE = new Font(Font.SANS_SERIF, Font.BOLD, 18);

  /** From the picture's edge, and between panels. */
  static final double MARGIN = 12;

  private static final double CORNER = 8;
  private static final double ARROW_HEAD = 7;
  private static final int LONGEST_TEXT = 300;

  final double width;
  final double height;
  private final Graphics2D graphics;
  private final Orbit orbit;

  Pen(Graphics2D graphics, Orbit orbit) {
    double scale = pixelsPerPoint(orbit);
    this.graphics = graphics;
    this.orbit = orbit;
    width = orbit.width() / scale;
    height = orbit.height() / scale;
    graphics.scale(scale, scale);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  /** Text stays legible in a small picture, and keeps its share of a large one. */
  static double pixelsPerPoint(Orbit orbit) {
    return Math.max(0.8, Math.min(orbit.width() / 1100.0, orbit.height() / 680.0));
  }

  static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  /** A speed, as in "0.5×". */
  static String times(double factor) {
    return format("%.2f", factor).replaceAll("\\.?0+$", "") + "×";
  }

  void fill(Shape shape, Color colour) {
    graphics.setColor(colour);
    graphics.fill(shape);
  }

  void stroke(Shape shape, Color colour, double thickness) {
    graphics.setColor(colour);
    graphics.setStroke(
        new BasicStroke((float) thickness, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(shape);
  }

  void panel(double x, double y, double across, double down) {
    fill(new RoundRectangle2D.Double(x, y, across, down, CORNER, CORNER), PANEL);
  }

  double widthOf(String text, Font font) {
    return font.getStringBounds(text, graphics.getFontRenderContext()).getWidth();
  }

  /** One line, cut short to fit a width. */
  String fitted(String text, Font font, double room) {
    String line =
        text.substring(0, Math.min(LONGEST_TEXT, text.length())).replaceAll("\\p{Cntrl}", " ");
    while (line.length() > 1 && widthOf(line, font) > room) {
      line = line.substring(0, line.length() - 2) + "…";
    }
    return line;
  }

  void text(String text, Font font, Color colour, double x, double baseline) {
    graphics.setColor(colour);
    graphics.setFont(font);
    graphics.drawString(text, (float) x, (float) baseline);
  }

  /** A line through points of the world. */
  void line(List<Vec3> points, Color colour, double thickness) {
    Path2D path = new Path2D.Double();
    boolean joined = false;
    for (Vec3 point : points) {
      Point2D at = project(point).orElse(null);
      if (at != null && joined) {
        path.lineTo(at.getX(), at.getY());
      } else if (at != null) {
        path.moveTo(at.getX(), at.getY());
      }
      joined = at != null;
    }
    stroke(path, colour, thickness);
  }

  void dot(Vec3 point, Color colour, double radius) {
    project(point)
        .ifPresent(
            at ->
                fill(
                    new Ellipse2D.Double(
                        at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius),
                    colour));
  }

  void arrow(Vec3 from, Vec3 to, Color colour, double thickness) {
    Vec3 back = from.minus(to);
    double head = ARROW_HEAD * pixelsPerPoint(orbit) * orbit.pixelAt(to);
    back = back.normalized().times(Math.min(head, back.norm() / 2));
    Vec3 aside = back.cross(orbit.forward()).times(0.5);
    line(
        List.of(from, to, to.plus(back).plus(aside), to, to.plus(back).minus(aside)),
        colour,
        thickness);
  }

  /** A few words beside a point of the world. */
  void label(Vec3 point, String text, Color colour) {
    project(point)
        .ifPresent(
            at -> {
              panel(at.getX() + 6, at.getY() - 9, widthOf(text, SMALL) + 10, 18);
              text(text, SMALL, colour, at.getX() + 11, at.getY() + 4);
            });
  }

  private Optional<Point2D> project(Vec3 point) {
    double scale = pixelsPerPoint(orbit);
    return orbit.project(point).map(at -> new Point2D.Double(at.getX() / scale, at.getY() / scale));
  }
}

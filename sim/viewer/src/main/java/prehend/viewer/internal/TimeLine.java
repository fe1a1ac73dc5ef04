package prehend.viewer.internal;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.OptionalDouble;

/** The bar along the bottom: a band for each skill, a mark for each trouble, and the playhead. */
final class TimeLine {
  /** The strip at the bottom of the picture in which a click seeks. */
  static final double HEIGHT = 30;

  private static final double BAR = 8;
  private static final List<Color> BANDS = List.of(new Color(0x5B8DC4), new Color(0x9CC0E7));

  private TimeLine() {}

  /** The time at a pixel [s], if that is in the bar's strip or {@code anyHeight} is set. */
  static OptionalDouble timeAt(Film film, Orbit orbit, double x, double y, boolean anyHeight) {
    double scale = Pen.pixelsPerPoint(orbit);
    double share = (x / scale - Pen.MARGIN) / (orbit.width() / scale - 2 * Pen.MARGIN);
    return anyHeight || y > orbit.height() - HEIGHT * scale
        ? OptionalDouble.of(film.start() + share * (film.end() - film.start()))
        : OptionalDouble.empty();
  }

  /** The status stands after the time, and the hint at the right if there is room. */
  static void draw(Pen pen, Film film, double time, String status, String hint) {
    double middle = pen.height - HEIGHT / 2;
    double right = pen.width - Pen.MARGIN;
    pen.fill(
        new Rectangle2D.Double(0, pen.height - HEIGHT - 18, pen.width, HEIGHT + 18), Pen.PANEL);
    pen.fill(new Rectangle2D.Double(Pen.MARGIN, middle - 1, right - Pen.MARGIN, 2), Pen.FAINT);
    List<Film.Note> notes = film.notes();
    List<Film.Note> skills = notes.stream().filter(Film.Note::isSkill).toList();
    for (int i = 0; i < skills.size(); i++) {
      double from = x(pen, film, skills.get(i).time());
      double to = i + 1 < skills.size() ? x(pen, film, skills.get(i + 1).time()) : right;
      pen.fill(new Rectangle2D.Double(from, middle - BAR / 2, to - from, BAR), BANDS.get(i % 2));
    }
    for (Film.Note note : notes) {
      if (note.isTrouble() || note.kind().equals("push")) {
        double at = x(pen, film, note.time());
        pen.stroke(
            new Line2D.Double(at, middle - BAR, at, middle + BAR),
            note.isTrouble() ? Pen.RED : Pen.AMBER,
            2.5);
      }
    }
    pen.fill(new Ellipse2D.Double(x(pen, film, time) - 6, middle - 6, 12, 12), Pen.TEXT);
    String clock = Pen.format("%.2f s   %s", time, status);
    double baseline = pen.height - HEIGHT - 1;
    pen.text(clock, Pen.SMALL, Pen.TEXT, Pen.MARGIN, baseline);
    double start = right - pen.widthOf(hint, Pen.SMALL);
    if (start > 2 * Pen.MARGIN + pen.widthOf(clock, Pen.SMALL)) {
      pen.text(hint, Pen.SMALL, Pen.FAINT, start, baseline);
    }
  }

  private static double x(Pen pen, Film film, double time) {
    double length = film.end() - film.start();
    double share = length > 0 ? (time - film.start()) / length : 1;
    return Pen.MARGIN + Math.max(0, Math.min(1, share)) * (pen.width - 2 * Pen.MARGIN);
  }
}

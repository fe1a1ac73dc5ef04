package prehend.viewer.internal;

import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import prehend.sim.internal.view.Overlay;

/** Draws the chosen overlays of one moment. */
final class Overlays {
  private static final int RECENT_NOTES = 3;
  private static final double LINE = 17;
  private static final double WIDEST_CAPTION = 560;

  /** A picture lower than this has no room for notes beneath the skill. */
  private static final double LOWEST_WITH_NOTES = 400;

  private final String title;
  private final Set<Overlay> shown = EnumSet.noneOf(Overlay.class);
  private volatile String verdict = "";

  Overlays(String title, Set<Overlay> shown) {
    this.title = title;
    this.shown.addAll(shown);
  }

  boolean shows(Overlay overlay) {
    return shown.contains(overlay);
  }

  void toggle(Overlay overlay) {
    if (!shown.remove(overlay)) {
      shown.add(overlay);
    }
  }

  /** This takes the skill's place at the film's end. */
  void setVerdict(String text) {
    verdict = text;
  }

  /** The status and the hint go on the time line. */
  void draw(Pen pen, Film film, Frame frame, String status, String hint) {
    Annotations scene = new Annotations(pen, film, frame);
    Gauges gauges = new Gauges(pen, film, frame);
    when(Overlay.PERCEIVED, scene::perceived);
    when(Overlay.PATH, scene::path);
    when(Overlay.CONTACTS, scene::contacts);
    when(Overlay.PADS, scene::pads);
    when(Overlay.FORCES, scene::forces);
    when(Overlay.MONITOR, gauges::monitor);
    when(Overlay.PADS, gauges::pads);
    when(Overlay.SKILL, () -> caption(pen, film, frame.time(), gauges.room()));
    when(Overlay.TIMELINE, () -> TimeLine.draw(pen, film, frame.time(), status, hint));
  }

  private void when(Overlay overlay, Runnable drawing) {
    if (shows(overlay)) {
      drawing.run();
    }
  }

  private void caption(Pen pen, Film film, double time, double width) {
    boolean ended = !verdict.isEmpty() && time >= film.end();
    List<Film.Note> past =
        film.notes().stream().filter(note -> ended || note.time() <= time).toList();
    String skill =
        past.stream()
            .filter(Film.Note::isSkill)
            .reduce((a, b) -> b)
            .map(Film.Note::text)
            .orElse("");
    List<Film.Note> said = past.stream().filter(note -> !note.isSkill()).toList();
    int count = pen.height < LOWEST_WITH_NOTES ? 0 : Math.min(RECENT_NOTES, said.size());
    double room = Math.min(WIDEST_CAPTION, width - 4 * Pen.MARGIN);
    List<Line> lines = new ArrayList<>();
    lines.add(new Line(title, Pen.SMALL, Pen.FAINT));
    lines.add(new Line(ended ? verdict : skill, Pen.LARGE, Pen.TEXT));
    for (Film.Note note : said.subList(said.size() - count, said.size())) {
      lines.add(
          new Line(
              note.kind() + ": " + note.text(), Pen.SMALL, note.isTrouble() ? Pen.RED : Pen.FAINT));
    }
    list(pen, lines, Pen.MARGIN, Pen.MARGIN, room);
  }

  /** A line of text in a panel. */
  record Line(String text, Font font, Color colour) {
    double height() {
      return LINE * font.getSize() / Pen.SMALL.getSize();
    }
  }

  /** A panel that fits its lines, which are cut short to a width. */
  static void list(Pen pen, List<Line> lines, double x, double y, double room) {
    List<Line> fitted =
        lines.stream()
            .filter(line -> !line.text.isEmpty())
            .map(line -> new Line(pen.fitted(line.text, line.font, room), line.font, line.colour))
            .toList();
    double widest =
        fitted.stream().mapToDouble(line -> pen.widthOf(line.text, line.font)).max().orElse(0);
    pen.panel(
        x,
        y,
        widest + 2 * Pen.MARGIN,
        fitted.stream().mapToDouble(Line::height).sum() + Pen.MARGIN);
    double bottom = y + Pen.MARGIN / 2;
    for (Line line : fitted) {
      bottom += line.height();
      pen.text(line.text, line.font, line.colour, x + Pen.MARGIN, bottom - line.height() / 4);
    }
  }
}

package prehend.viewer.internal;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The panels down the right edge: the monitor's trace, and the tactile pads. */
final class Gauges {
  /** A cell that bears less is drawn as idle [N]. */
  static final double FAINTEST_CELL = 0.004;

  /** A cell that bears this much is white hot [N]. */
  private static final double HOTTEST_CELL = 2;

  private static final Color IDLE_CELL = new Color(0x39424F);
  private static final double WIDTH = 210;
  private static final double PLOT_HEIGHT = 58;
  private static final double PAD_HEIGHT = 60;
  private static final int PADS_ACROSS = 6;
  private static final double INSET = 10;
  private static final double HEADING = 26;

  /** How far back the monitor's trace goes [s]. */
  private static final double HISTORY = 6;

  /** The plot's top, in thresholds. */
  private static final double HEADROOM = 1.5;

  private final Pen pen;
  private final Film film;
  private final Frame frame;
  private final double left;
  private double top = Pen.MARGIN;

  Gauges(Pen pen, Film film, Frame frame) {
    this.pen = pen;
    this.film = film;
    this.frame = frame;
    left = pen.width - Pen.MARGIN - WIDTH;
  }

  /** How much of the picture's width is left beside the gauges. */
  double room() {
    return top > Pen.MARGIN ? left : pen.width;
  }

  /** From red through yellow to white, on a logarithmic scale of force [N]. */
  static Color heat(double force) {
    if (!(force > FAINTEST_CELL)) {
      return IDLE_CELL;
    }
    float heat =
        (float)
            Math.min(1, Math.log(force / FAINTEST_CELL) / Math.log(HOTTEST_CELL / FAINTEST_CELL));
    return Color.getHSBColor(0.16f * heat, Math.min(1, 3 * (1 - heat)), Math.min(1, 0.6f + heat));
  }

  void monitor() {
    List<Frame> recent = film.between(frame.time() - HISTORY, frame.time());
    List<Frame.Watch> checks =
        recent.stream().map(Frame::watch).filter(Frame.Watch::isChecked).toList();
    // A recorder is a monitor too, but has no threshold.
    if (checks.stream().noneMatch(check -> Double.isFinite(check.threshold()))) {
      return;
    }
    Frame.Watch last = checks.get(checks.size() - 1);
    double most = 0;
    for (Frame.Watch check : checks) {
      most =
          Math.max(
              most,
              HEADROOM * (Double.isFinite(check.threshold()) ? check.threshold() : check.value()));
    }
    Color colour = last.value() > last.threshold() ? Pen.RED : Pen.CYAN;
    String limit = Double.isFinite(last.threshold()) ? " of " + brief(last.threshold()) : "";
    heading("monitor", brief(last.value()) + limit, colour, PLOT_HEIGHT);
    pen.stroke(trace(recent, Frame.Watch::threshold, most), Pen.RED, 1);
    pen.stroke(trace(recent, Frame.Watch::value, most), colour, 1.6);
    top += HEADING + PLOT_HEIGHT + INSET + Pen.MARGIN;
  }

  void pads() {
    List<Pad> pads = film.pads;
    if (pads.isEmpty()) {
      return;
    }
    int across = Math.min(PADS_ACROSS, pads.size());
    int rows = (pads.size() + across - 1) / across;
    double total =
        frame.pads().stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).sum();
    heading("tactile pads", Pen.format("%.1f N", Math.max(0, total)), Pen.AMBER, rows * PAD_HEIGHT);
    double slot = (WIDTH - 2 * INSET) / across;
    for (int i = 0; i < pads.size(); i++) {
      int row = i / across;
      pad(
          pads.get(i),
          frame.pads().get(i),
          left + INSET + i % across * slot,
          top + HEADING + row * PAD_HEIGHT,
          slot);
    }
    top += HEADING + rows * PAD_HEIGHT + INSET + Pen.MARGIN;
  }

  /** A pad's longer side stands upright. */
  private void pad(Pad pad, double[] cells, double x, double y, double slot) {
    boolean turned = pad.columns() > pad.rows();
    int across = Math.min(pad.rows(), pad.columns());
    double size =
        Math.min((slot - 4) / across, (PAD_HEIGHT - 2) / Math.max(pad.rows(), pad.columns()));
    double start = x + (slot - size * across) / 2;
    for (int cell = 0; cell < cells.length; cell++) {
      int row = cell / pad.columns();
      int column = cell % pad.columns();
      pen.fill(
          new Rectangle2D.Double(
              start + size * (turned ? row : column),
              y + size * (turned ? pad.columns() - 1 - column : row),
              0.9 * size,
              0.9 * size),
          heat(cells[cell]));
    }
  }

  private static String brief(double value) {
    return Pen.format(Math.abs(value) >= 100 && Math.abs(value) < 1e6 ? "%.0f" : "%.3g", value);
  }

  private void heading(String name, String reading, Color colour, double body) {
    pen.panel(left, top, WIDTH, HEADING + body + INSET);
    pen.text(name, Pen.SMALL, Pen.FAINT, left + INSET, top + 18);
    pen.text(
        reading,
        Pen.SMALL,
        colour,
        left + WIDTH - INSET - pen.widthOf(reading, Pen.SMALL),
        top + 18);
  }

  private Path2D trace(List<Frame> frames, ToDoubleFunction<Frame.Watch> quantity, double most) {
    Path2D path = new Path2D.Double();
    boolean joined = false;
    for (Frame earlier : frames) {
      double value = quantity.applyAsDouble(earlier.watch());
      double age = Math.min(1, (frame.time() - earlier.time()) / HISTORY);
      double x = left + INSET + (WIDTH - 2 * INSET) * (1 - age);
      double y =
          top
              + HEADING
              + PLOT_HEIGHT * (1 - (most > 0 ? Math.max(0, Math.min(1, value / most)) : 0));
      if (Double.isFinite(value) && joined) {
        path.lineTo(x, y);
      } else if (Double.isFinite(value)) {
        path.moveTo(x, y);
      }
      joined = Double.isFinite(value);
    }
    return path;
  }
}

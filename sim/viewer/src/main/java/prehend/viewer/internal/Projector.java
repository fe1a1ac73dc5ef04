package prehend.viewer.internal;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.sim.internal.view.ViewRequest;

/** What the window shows, and from where. It belongs to the screen's thread. */
final class Projector {
  /** A still picture is drawn again this often, in case another window has covered it [s]. */
  private static final double REFRESH = 0.5;

  /** A longer wait between two pictures is a stall, which the film does not jump over [s]. */
  private static final double LONGEST_TICK = 0.5;

  private static final String TOOL = "tool";

  private static final List<String> HELP =
      List.of(
          "Drag: orbit.  Right drag: pan.  Wheel: zoom.",
          "F: look at what is under the mouse.  R: first view.",
          "Space: pause.  ← →: step.  ↑ ↓: speed.  Home, End: jump.",
          "Drag an object or an arm to move it; with Shift, across the ground.",
          "1 skill  2 path  3 contacts  4 forces  5 pads  6 perceived  7 monitor  8 time line",
          "Esc: close the window; the run goes on.");

  final Overlays overlays;
  private final ViewRequest request;
  private final Screen screen;
  private final Hand hand;
  private @Nullable Screening screening;
  private @Nullable Studio studio;
  private @Nullable Glass glass;
  private @Nullable Orbit chosen;
  private Orbit framed;
  private double shownTime = Double.NaN;
  private double sinceDrawn;
  private boolean help;

  Projector(ViewRequest request, Screen screen, Hand hand) {
    this.request = request;
    this.screen = screen;
    this.hand = hand;
    overlays = new Overlays(request.title(), request.overlays());
    framed = Orbit.framing(List.of(), List.of(), request.width(), request.height());
  }

  /** The screening's film must have a frame. */
  void load(Screening next) {
    screening = next;
    studio = new Studio(screen.getAssetManager(), screen.getRenderManager(), next.film());
    framed = framing(screen.width(), screen.height());
    shownTime = next.playhead().time();
    redraw();
  }

  boolean isShowing() {
    return screening != null;
  }

  Screening screening() {
    return Objects.requireNonNull(screening);
  }

  Studio studio() {
    return Objects.requireNonNull(studio);
  }

  Orbit orbit() {
    return Objects.requireNonNullElse(chosen, framed).sized(screen.width(), screen.height());
  }

  /** As it was last drawn. */
  Pose poseOf(int prop) {
    return screening().film().at(shownTime).poses().get(prop);
  }

  void look(Orbit orbit) {
    chosen = orbit;
    redraw();
  }

  void reframe() {
    chosen = null;
    framed = framing(screen.width(), screen.height());
  }

  void toggleHelp() {
    help = !help;
  }

  void redraw() {
    sinceDrawn = REFRESH;
  }

  /** Lets wall time pass [s], and says whether it drew a new picture. */
  boolean tick(double seconds) {
    Playhead playhead = screening().playhead();
    double time = playhead.time();
    // Asked for first, so that the simulation computes the next picture while this one is drawn.
    playhead.advance(Math.min(LONGEST_TICK, seconds));
    sinceDrawn += seconds;
    if (time == shownTime && sinceDrawn < REFRESH) {
      return false;
    }
    shownTime = time;
    sinceDrawn = 0;
    Frame frame = playhead.film.at(time);
    studio().draw(frame, orbit(), null);
    if (glass == null) {
      glass = new Glass(screen.getAssetManager(), screen.getRenderManager());
    }
    glass.draw(orbit(), pen -> paint(pen, frame));
    return true;
  }

  /** From where the person left the camera, or else from where it sees the whole run. */
  void photograph() {
    Orbit orbit =
        chosen == null
            ? framing(request.width(), request.height())
            : chosen.sized(request.width(), request.height());
    new Photographer(screen.getRenderer(), studio(), overlays, screening().film(), orbit)
        .deliver(request);
  }

  private Orbit framing(int width, int height) {
    return Orbit.framing(Extent.action(screening().film()), request.camera(), width, height);
  }

  private void paint(Pen pen, Frame frame) {
    Film film = screening().film();
    Annotations scene = new Annotations(pen, film, frame);
    int tool = film.indexOf(TOOL, true);
    if (screening().guided() && tool >= 0) {
      Vec3 from = frame.poses().get(tool).position();
      studio().pick(from, new Vec3(0, 0, -1)).ifPresent(hit -> scene.plumb(from, hit.point()));
    }
    hand.tug().ifPresent(scene::tug);
    String hint =
        screening().guided()
            ? "Drag the arm   A, D: turn   G: gripper   Enter: start, keep   X: discard   Q: quit"
            : "H: keys";
    overlays.draw(pen, film, frame, status(), hint);
    if (help) {
      List<Overlays.Line> lines =
          HELP.stream().map(line -> new Overlays.Line(line, Pen.SMALL, Pen.TEXT)).toList();
      Overlays.list(pen, lines, Pen.MARGIN, pen.height / 2, pen.width - 4 * Pen.MARGIN);
    }
  }

  private String status() {
    Playhead playhead = screening().playhead();
    boolean real = playhead.source == Playhead.Source.REAL_ROBOT;
    if (playhead.isPaused()) {
      return real ? "picture paused; the robot is not" : "paused";
    }
    return real && playhead.isLive() ? "live" : Pen.times(playhead.speed());
  }
}

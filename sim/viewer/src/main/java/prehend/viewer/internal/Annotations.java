package prehend.viewer.internal;

import java.util.ArrayList;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.sensor.ForceTorqueSensor;

/** The overlays that lie in the scene. They show through bodies, since most lie inside one. */
final class Annotations {
  /** An arrow is this long for 1 N [m], and grows with the square root of the force. */
  private static final double ARROW_PER_ROOT_NEWTON = 0.018;

  private static final double LONGEST_ARROW = 0.3;

  /** Smaller forces get no arrow [N]. */
  private static final double FAINTEST_CONTACT = 1;

  private static final double FAINTEST_WRIST = 2;

  /** A perceived pose that is off by more than this is joined to the true one [m]. */
  private static final double NOTABLE_ERROR = 0.005;

  /** An older belief is out of date, and its distance from the truth is no error [s]. */
  private static final double FRESH = 0.5;

  /** Stands for an object whose shape is unknown, as beside a real robot. */
  private static final List<Solid> MARKER = List.of(Solid.of(new Shape.Box(0.03, 0.03, 0.03)));

  private static final int SECTORS = 24;

  private final Pen pen;
  private final Film film;
  private final Frame frame;

  Annotations(Pen pen, Film film, Frame frame) {
    this.pen = pen;
    this.film = film;
    this.frame = frame;
  }

  void path() {
    if (!frame.path().isEmpty()) {
      pen.line(frame.path(), Pen.PANEL, 3.6);
      pen.line(frame.path(), Pen.CYAN, 2);
      pen.dot(frame.path().get(frame.path().size() - 1), Pen.CYAN, 4);
    }
  }

  void contacts() {
    for (int at = 0; at + 6 <= frame.contacts().length; at += 6) {
      pen.dot(Vec3.of(frame.contacts(), at), Pen.AMBER, 1.8);
    }
  }

  void forces() {
    for (int at = 0; at + 6 <= frame.contacts().length; at += 6) {
      Vec3 point = Vec3.of(frame.contacts(), at);
      Vec3 force = Vec3.of(frame.contacts(), at + 3);
      if (force.norm() >= FAINTEST_CONTACT) {
        pen.arrow(point, tip(point, force), Pen.AMBER, 1.2);
      }
    }
    List<ForceTorqueSensor> wrists = film.robot.sensors(ForceTorqueSensor.class);
    for (int i = 0; i < wrists.size(); i++) {
      Vec3 force = frame.wrists().get(i);
      if (force.norm() >= FAINTEST_WRIST) {
        Vec3 point = frame.poses().get(film.indexOf(wrists.get(i).link(), true)).position();
        pen.arrow(point, tip(point, force), Pen.PINK, 2.6);
        pen.label(tip(point, force), Pen.format("%.0f N", force.norm()), Pen.PINK);
      }
    }
  }

  void pads() {
    for (int i = 0; i < film.pads.size(); i++) {
      Pad pad = film.pads.get(i);
      int link = film.indexOf(pad.link(), true);
      for (int cell = 0; link >= 0 && cell < pad.cells().size(); cell++) {
        double force = frame.pads().get(i)[cell];
        if (force > Gauges.FAINTEST_CELL) {
          pen.dot(
              frame.poses().get(link).transform(pad.cells().get(cell)), Gauges.heat(force), 1.4);
        }
      }
    }
  }

  void perceived() {
    frame.perceived().forEach(this::perceived);
  }

  /** The spring from the mouse to what it holds. */
  void tug(Hand.Tug tug) {
    Vec3 held = frame.poses().get(tug.prop()).transform(tug.inProp());
    pen.line(List.of(held, tug.target()), Pen.TEXT, 2);
    pen.dot(held, Pen.TEXT, 3);
    pen.dot(tug.target(), Pen.RED, 5);
  }

  /** A line straight down, since a flat picture does not tell what lies beneath a tool. */
  void plumb(Vec3 from, Vec3 to) {
    pen.line(List.of(from, to), Pen.CYAN, 1);
    pen.dot(to, Pen.CYAN, 3);
    pen.label(to, Pen.format("%.0f mm below", 1000 * from.distanceTo(to)), Pen.CYAN);
  }

  private void perceived(String object, Frame.Belief belief) {
    Pose seen = belief.pose();
    int prop = Math.max(film.indexOf(object, false), film.indexOf(object, true));
    for (Solid solid : prop < 0 ? MARKER : film.props.get(prop).solids()) {
      outline(solid.in(seen));
    }
    if (prop < 0) {
      pen.label(seen.position(), pen.fitted(object, Pen.SMALL, pen.width / 4), Pen.GREEN);
      return;
    }
    Vec3 truth = frame.poses().get(prop).position();
    double error = truth.distanceTo(seen.position());
    if (error > NOTABLE_ERROR) {
      pen.line(List.of(seen.position(), truth), Pen.GREEN, 0.6);
      double age = frame.time() - belief.time();
      String why =
          age > FRESH
              ? Pen.format("seen %.0f s ago", age)
              : Pen.format("%.0f mm off", 1000 * error);
      pen.label(seen.position(), why, Pen.GREEN);
    }
  }

  /** The edges of a prism around a solid: round for a round one, and else a box. */
  private void outline(Solid solid) {
    Shape shape = solid.shape();
    boolean round = !(shape instanceof Shape.Box || shape instanceof Shape.Hull);
    int sides = round ? SECTORS : 4;
    List<Vec3> top = new ArrayList<>();
    List<Vec3> bottom = new ArrayList<>();
    for (int side = 0; side <= sides; side++) {
      double angle = 2 * Math.PI * (side + 0.5) / sides;
      Vec3 rim =
          round
              ? new Vec3(Math.cos(angle), Math.sin(angle), 0).times(shape.extent(Vec3.UNIT_X))
              : face(shape, Vec3.UNIT_X, Math.cos(angle))
                  .plus(face(shape, Vec3.UNIT_Y, Math.sin(angle)));
      top.add(solid.ownerFromShape().transform(rim.plus(face(shape, Vec3.UNIT_Z, 1))));
      bottom.add(solid.ownerFromShape().transform(rim.plus(face(shape, Vec3.UNIT_Z, -1))));
      if (side % (sides / 4) == 0) {
        pen.line(List.of(top.get(side), bottom.get(side)), Pen.GREEN, 0.8);
      }
    }
    pen.line(top, Pen.GREEN, 0.8);
    pen.line(bottom, Pen.GREEN, 0.8);
  }

  private static Vec3 face(Shape shape, Vec3 axis, double side) {
    Vec3 direction = axis.times(Math.signum(side));
    return direction.times(shape.extent(direction));
  }

  private static Vec3 tip(Vec3 point, Vec3 force) {
    double length = Math.min(LONGEST_ARROW, ARROW_PER_ROOT_NEWTON * Math.sqrt(force.norm()));
    return point.plus(force.normalized().times(length));
  }
}

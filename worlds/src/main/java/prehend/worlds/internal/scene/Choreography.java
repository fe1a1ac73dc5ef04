package prehend.worlds.internal.scene;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;
import prehend.sim.Body;
import prehend.sim.Simulation;
import prehend.worlds.internal.Bodies;
import prehend.worlds.internal.scene.Stroke.Grip;
import prehend.worlds.internal.scene.Stroke.Move;
import prehend.worlds.internal.scene.Stroke.Pace;

/** Turns a step into strokes, as a teacher who sees the true scene would. */
final class Choreography {
  /** From an object's top down to the grasp, and from there up to where the descent starts [m]. */
  private static final double GRIP_DEPTH = 0.02;

  private static final double APPROACH = 0.08;

  /** What is carried clears all else by this much, and is let go this far above its place [m]. */
  private static final double CLEARANCE = 0.04;

  private static final double DROP = 0.005;

  /** Objects farther than this from the way do not raise it [m]. */
  private static final double ASIDE = 0.1;

  /** A side that is not narrower by this share is no reason to turn the hand further. */
  private static final double NARROWER = 0.95;

  private static final Vec3 DOWN = Vec3.UNIT_Z.times(-1);

  private Choreography() {}

  static List<Stroke> of(Step step, Simulation scene, Pose worldFromGrasp) {
    if (step.verb() == Step.Verb.GRIP) {
      return List.of(new Grip(step.closes()));
    }
    Body target = scene.object(step.target());
    Rotation now = worldFromGrasp.orientation();
    Rotation level = Rotation.between(now.rotate(Vec3.UNIT_Z), DOWN).times(now);
    Rotation turned = Rotation.about(Vec3.UNIT_Z, step.turn()).times(level);
    Vec3 point = target.pose().transform(step.at().orElse(Vec3.ZERO));
    return switch (step.verb()) {
      case PICK -> pick(target, step.at().isPresent() ? point : gripOf(target), level);
      case PLACE -> place(step, scene, worldFromGrasp, new Pose(point, turned));
      default -> {
        Vec3 press = target.pose().orientation().rotate(step.press());
        Pace pace = press.norm() > 0 ? Pace.CAREFUL : Pace.FREE;
        yield List.of(new Move(new Pose(point, turned), pace, press));
      }
    };
  }

  private static List<Stroke> pick(Body object, Vec3 point, Rotation level) {
    Pose grasp = new Pose(point, across(object, level));
    return List.of(
        new Move(grasp.shifted(Vec3.UNIT_Z.times(APPROACH)), Pace.PASSING),
        new Move(grasp, Pace.CAREFUL),
        new Grip(true));
  }

  private static List<Stroke> place(Step step, Simulation scene, Pose now, Pose aim) {
    Body held = scene.object(step.held().orElseThrow());
    Body target = scene.object(step.target());
    double hangs = now.position().z() - held.pose().position().z() + Bodies.reach(held, DOWN);
    double surface =
        Shapes.surface(target.solids(), new Pose(aim.position(), target.pose().orientation()));
    Vec3 graspFromHeld = now.inverse().transform(held.pose().position());
    Vec3 aside = aim.orientation().rotate(graspFromHeld);
    Vec3 release = aim.position().minus(aside).withZ(surface + hangs + DROP);
    double highest = Math.max(surface, now.position().z() - hangs);
    for (Body other : scene.objects()) {
      if (!other.equals(held) && isInTheWay(other, now.position(), release)) {
        highest = Math.max(highest, other.pose().position().z() + Bodies.reach(other, Vec3.UNIT_Z));
      }
    }
    double height = highest + hangs + CLEARANCE;
    Pose above = new Pose(release.withZ(height), aim.orientation());
    return List.of(
        new Move(new Pose(now.position().withZ(height), now.orientation()), Pace.LIFTING),
        new Move(above, Pace.PASSING),
        new Move(new Pose(release, aim.orientation()), Pace.CAREFUL),
        new Grip(false),
        new Move(above, Pace.FREE));
  }

  private static Vec3 gripOf(Body object) {
    Vec3 centre = object.pose().position();
    return centre.withZ(centre.z() + Math.max(0, Bodies.reach(object, Vec3.UNIT_Z) - GRIP_DEPTH));
  }

  /** The least turn of the hand that closes it across an object's narrower side. */
  private static Rotation across(Body object, Rotation level) {
    Shape shape = object.solids().get(0).shape();
    if (object.solids().size() == 1 && isRoundFromAbove(shape, object.pose().orientation())) {
      return level;
    }
    Vec3 closing = level.rotate(Vec3.UNIT_Y);
    Vec3 side =
        object.pose().orientation().rotate(Vec3.UNIT_Y).withZ(0).norm() > 0.5
            ? Vec3.UNIT_Y
            : Vec3.UNIT_X;
    Vec3 axis = object.pose().orientation().rotate(side);
    double off = Math.atan2(axis.y(), axis.x()) - Math.atan2(closing.y(), closing.x());
    List<Rotation> turns =
        IntStream.range(0, 2)
            .mapToObj(quarter -> Math.IEEEremainder(off + quarter * Math.PI / 2, Math.PI))
            .sorted(Comparator.comparingDouble(Math::abs))
            .map(angle -> Rotation.about(Vec3.UNIT_Z, angle).times(level))
            .toList();
    return turns.get(width(object, turns.get(1)) < NARROWER * width(object, turns.get(0)) ? 1 : 0);
  }

  private static boolean isRoundFromAbove(Shape shape, Rotation orientation) {
    return shape instanceof Shape.Sphere
        || (shape instanceof Shape.Cylinder && Math.abs(orientation.rotate(Vec3.UNIT_Z).z()) > 0.9);
  }

  private static double width(Body object, Rotation hand) {
    Vec3 closing = hand.rotate(Vec3.UNIT_Y);
    return Bodies.reach(object, closing) + Bodies.reach(object, closing.times(-1));
  }

  /** Whether an object, seen from above, reaches near the line between two points. */
  private static boolean isInTheWay(Body object, Vec3 from, Vec3 to) {
    Vec3 way = to.minus(from).withZ(0);
    Vec3 offset = object.pose().position().minus(from).withZ(0);
    double share = way.norm() > 0 ? Math.min(1, Math.max(0, offset.dot(way) / way.dot(way))) : 0;
    Vec3 gap = way.times(share).minus(offset);
    return gap.norm() < ASIDE || gap.norm() - Bodies.reach(object, gap.normalized()) < ASIDE;
  }
}

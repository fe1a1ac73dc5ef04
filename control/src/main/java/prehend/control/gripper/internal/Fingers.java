package prehend.control.gripper.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.model.Joint;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

/**
 * The links that one joint moves towards each other, and the axes along which they work.
 *
 * @param palm the link that carries them all
 * @param left the shaped links on the side of +y; {@code right} those on the other
 * @param palmFromAxes z points out of the hand, and the fingers close along y
 */
record Fingers(
    RobotModel model,
    int dof,
    int palm,
    List<Integer> left,
    List<Integer> right,
    Rotation palmFromAxes) {
  /** A link that travels less than this [m] over the joint's range is no jaw. */
  private static final double LEAST_TRAVEL = 0.002;

  /** Two directions are at right angles below this cosine. */
  private static final double SQUARE = 0.05;

  /** Empty unless the joint has a range and moves shaped links, on separate branches, apart. */
  static Optional<Fingers> of(RobotModel model, int dof) {
    Joint.Limits limits = model.dofs().get(dof).limits();
    List<Integer> knuckles =
        links(model).filter(link -> knuckleOf(model, dof, link) == link).boxed().toList();
    boolean carriesJoints =
        links(model)
            .filter(link -> knuckleOf(model, dof, link) > 0)
            .map(link -> model.driveOf(link).dof())
            .anyMatch(other -> other >= 0 && other != dof);
    if (knuckles.size() < 2 || carriesJoints || !Double.isFinite(limits.upper() - limits.lower())) {
      return Optional.empty();
    }
    int palm = knuckles.stream().reduce((a, b) -> commonAncestor(model, a, b)).orElseThrow();
    List<Travel> travels =
        links(model)
            .filter(link -> knuckleOf(model, dof, link) > 0)
            .filter(link -> !model.links().get(link).solids().isEmpty())
            .mapToObj(link -> Travel.of(model, dof, palm, link))
            .toList();
    return opposed(model, dof, palm, travels);
  }

  /** The solids of some links, in the palm's frame, with the joint at a position. */
  List<Solid> solids(List<Integer> links, double position) {
    Kinematics kinematics = at(model, dof, position);
    Pose palmFromWorld = kinematics.pose(palm).inverse();
    List<Solid> solids = new ArrayList<>();
    for (int link : links) {
      Pose palmFromLink = palmFromWorld.times(kinematics.pose(link));
      model.links().get(link).solids().forEach(solid -> solids.add(solid.in(palmFromLink)));
    }
    return solids;
  }

  /** The palm and what is rigidly joined to it. */
  List<Integer> body() {
    return links(model).filter(link -> model.bodyOf(link) == model.bodyOf(palm)).boxed().toList();
  }

  private static Optional<Fingers> opposed(RobotModel model, int dof, int palm, List<Travel> all) {
    Vec3 rough = Vec3.ZERO;
    for (Travel one : all) {
      for (Travel other : all) {
        Vec3 apart = one.shift.minus(other.shift);
        rough = apart.norm() > rough.norm() + 1e-9 ? apart : rough;
      }
    }
    Vec3 middle = mean(all.stream().map(Travel::centre));
    Vec3 across = rough.normalized();
    List<Travel> left = all.stream().filter(t -> t.centre.minus(middle).dot(across) > 0).toList();
    List<Travel> right = all.stream().filter(travel -> !left.contains(travel)).toList();
    Vec3 leftShift = mean(left.stream().map(Travel::shift));
    Vec3 rightShift = mean(right.stream().map(Travel::shift));
    Vec3 y = leftShift.minus(rightShift).normalized();
    if (leftShift.dot(y) < LEAST_TRAVEL || rightShift.dot(y) > -LEAST_TRAVEL) {
      return Optional.empty();
    }
    y = y.times(Math.signum(y.dot(across)));
    Vec3 z = outwards(model, palm, middle, y);
    Vec3 x = y.cross(z);
    double[] matrix = {x.x(), y.x(), z.x(), x.y(), y.y(), z.y(), x.z(), y.z(), z.z()};
    return Optional.of(
        new Fingers(
            model,
            dof,
            palm,
            left.stream().map(Travel::link).toList(),
            right.stream().map(Travel::link).toList(),
            Rotation.fromMatrix(matrix, 0)));
  }

  /** The z axis of the link "tool", or else the palm's axis that leads from wrist to fingers. */
  private static Vec3 outwards(RobotModel model, int palm, Vec3 fingers, Vec3 closing) {
    Kinematics kinematics = new Kinematics(model);
    Pose palmFromWorld = kinematics.pose(palm).inverse();
    Vec3 away = fingers.minus(palmFromWorld.times(kinematics.pose(model.bodyOf(palm))).position());
    Vec3 axis =
        links(model)
            .filter(link -> model.links().get(link).name().equals(Jaws.TOOL))
            .mapToObj(link -> palmFromWorld.times(kinematics.pose(link)).orientation())
            .map(palmFromTool -> palmFromTool.rotate(Vec3.UNIT_Z))
            .findFirst()
            .or(
                () ->
                    Stream.of(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z)
                        .flatMap(unit -> Stream.of(unit, unit.times(-1)))
                        .filter(unit -> Math.abs(unit.dot(closing)) < SQUARE)
                        .filter(unit -> unit.dot(away.normalized()) > Math.sqrt(0.5))
                        .max(Comparator.comparingDouble(away::dot)))
            .orElse(away);
    return axis.minus(closing.times(axis.dot(closing))).normalized();
  }

  /** The link nearest to the root that a dof moves and that carries a link; -1 if there is none. */
  private static int knuckleOf(RobotModel model, int dof, int link) {
    int knuckle = -1;
    for (int up = link; up > 0; up = model.parent(up)) {
      knuckle = model.driveOf(up).dof() == dof ? up : knuckle;
    }
    return knuckle;
  }

  private static int commonAncestor(RobotModel model, int a, int b) {
    return a == b ? a : commonAncestor(model, Math.min(a, b), model.parent(Math.max(a, b)));
  }

  private static IntStream links(RobotModel model) {
    return IntStream.range(0, model.links().size());
  }

  private static Kinematics at(RobotModel model, int dof, double position) {
    double[] posture = new double[model.dofCount()];
    posture[dof] = position;
    Kinematics kinematics = new Kinematics(model);
    kinematics.update(posture);
    return kinematics;
  }

  private static Vec3 mean(Stream<Vec3> vectors) {
    List<Vec3> all = vectors.toList();
    return all.stream().reduce(Vec3.ZERO, (sum, each) -> sum.plus(each.times(1.0 / all.size())));
  }

  /** Where a link's shapes are in the palm's frame on average, and how far they move. */
  private record Travel(int link, Vec3 centre, Vec3 shift) {
    static Travel of(RobotModel model, int dof, int palm, int link) {
      Joint.Limits limits = model.dofs().get(dof).limits();
      Vec3 from = middle(at(model, dof, limits.lower()), palm, link);
      Vec3 to = middle(at(model, dof, limits.upper()), palm, link);
      return new Travel(link, from.interpolate(to, 0.5), to.minus(from));
    }

    /** The middle of the box about a link's shapes. */
    private static Vec3 middle(Kinematics kinematics, int palm, int link) {
      List<Solid> solids = kinematics.model().links().get(link).solids();
      Vec3 middle = Vec3.ZERO;
      for (Vec3 axis : List.of(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z)) {
        double offset = (Jaws.extent(solids, axis) - Jaws.extent(solids, axis.times(-1))) / 2;
        middle = middle.plus(axis.times(offset));
      }
      return kinematics.pose(palm).inverse().times(kinematics.pose(link)).transform(middle);
    }
  }
}

package prehend.worlds.internal.blocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import prehend.control.arm.GripperArm;
import prehend.control.grasp.Item;
import prehend.control.grasp.Manipulator;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.model.Joint;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.skill.Journal;
import prehend.sim.Scene;
import prehend.worlds.Arms;
import prehend.worlds.internal.blocks.program.BlocksProgram;
import prehend.worlds.internal.blocks.program.Table;

/**
 * Stands an arm where it reaches the whole table. The table, the layouts and the camera are the
 * same for every arm.
 */
final class Mount {
  private static final Shape PROBE = new Shape.Cylinder(0.02, 0.06);

  /** The top of the highest pile that the arm should reach over [m]. */
  private static final double HIGHEST = 0.33;

  // Where the first joint is tried, towards the table, and the shoulder, above it [m].
  private static final List<Double> ADVANCES = List.of(0.0, 0.06, -0.15, 0.12, -0.35, -0.6);
  private static final List<Double> HEIGHTS = List.of(0.3, 0.15, 0.45, 0.0);

  /** An arm that reaches fewer of the probes is refused. */
  private static final double LEAST_SHARE = 0.5;

  /** How far the tool may be from the centre of a probe that it holds [m]. */
  private static final double SLACK = 0.03;

  private static final List<Item> PROBES = probes();
  private static final Map<GripperArm, GripperArm> MOUNTED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Mount() {}

  private record Trial(Pose worldFromRoot, int missed) {}

  /** The search is made once for an arm. */
  static Scene.Builder scene(GripperArm arm) {
    return Arms.scene(MOUNTED.computeIfAbsent(arm, key -> key.mountedAt(place(key))));
  }

  /** As its file has it if that will do; else turned, and then moved, until it misses nothing. */
  static Pose place(GripperArm arm) {
    Trial best = trial(arm, Pose.IDENTITY, PROBES.size());
    for (Pose pose : turns(arm)) {
      best = better(best, arm, pose);
    }
    for (Pose pose : shifts(arm, best.worldFromRoot.orientation())) {
      best = better(best, arm, pose);
    }
    if (best.missed > (1 - LEAST_SHARE) * PROBES.size()) {
      throw new InputException(
          "robot "
              + arm.description().name()
              + " cannot point its hand down at most of the table, wherever it stands",
          "Choose an arm that reaches 0.5 m, and check its joints' limits and its tool frame");
    }
    return best.worldFromRoot;
  }

  private static Trial better(Trial best, GripperArm arm, Pose pose) {
    return best.missed == 0
        ? best
        : Collections.min(
            List.of(best, trial(arm, pose, best.missed)), Comparator.comparingInt(Trial::missed));
  }

  /** Stops counting once it has missed so many. */
  private static Trial trial(GripperArm arm, Pose worldFromRoot, int enough) {
    long tooFar = tooFar(arm, worldFromRoot);
    if (tooFar >= enough || tooFar > (1 - LEAST_SHARE) * PROBES.size()) {
      return new Trial(worldFromRoot, PROBES.size());
    }
    Manipulator manipulator =
        Manipulator.of(arm.mountedAt(worldFromRoot).description(), new Journal(), 0);
    List<Item> table = BlocksProgram.obstacles(List.of());
    long missed =
        PROBES.stream().filter(probe -> !manipulator.reaches(probe, table)).limit(enough).count();
    return new Trial(worldFromRoot, (int) missed);
  }

  /** The probes that lie farther from the first joint than all links laid end to end. */
  private static long tooFar(GripperArm arm, Pose worldFromRoot) {
    RobotModel model = arm.description().model();
    int first = model.linkIndex(model.dofs().get(arm.description().group("arm").dof(0)).child());
    double length = SLACK;
    for (int link = model.linkIndex("tool"); link >= first; link = model.parent(link)) {
      Joint joint = model.jointOf(link);
      length += link == first ? 0 : joint.parentFromChild().position().norm();
      length +=
          joint.type() == Joint.Type.PRISMATIC
              ? Math.max(joint.limits().upper(), -joint.limits().lower())
              : 0;
    }
    Vec3 start = worldFromRoot.transform(new Kinematics(model).pose(first).position());
    double reach = length;
    return PROBES.stream()
        .filter(probe -> probe.worldFromItem().position().distanceTo(start) > reach)
        .count();
  }

  /** The first joint at the origin, and the shoulder at the usual height, in each quarter turn. */
  private static List<Pose> turns(GripperArm arm) {
    return List.of(0, 2, 1, 3).stream()
        .map(quarters -> Rotation.about(Vec3.UNIT_Z, quarters * Math.PI / 2))
        .map(turn -> standing(arm, turn, 0, HEIGHTS.get(0)))
        .toList();
  }

  private static List<Pose> shifts(GripperArm arm, Rotation turn) {
    return ADVANCES.stream()
        .flatMap(advance -> HEIGHTS.stream().map(height -> standing(arm, turn, advance, height)))
        .skip(1)
        .toList();
  }

  private static Pose standing(GripperArm arm, Rotation turn, double advance, double height) {
    RobotModel model = arm.description().model();
    Kinematics kinematics = new Kinematics(model);
    List<Vec3> joints =
        arm.description().group("arm").dofs().stream()
            .map(dof -> kinematics.pose(model.linkIndex(model.dofs().get(dof).child())).position())
            .toList();
    Vec3 shoulder = joints.get(0).withZ(joints.get(1).z());
    return new Pose(new Vec3(advance, 0, height).minus(turn.rotate(shoulder)), turn);
  }

  /** At the corners and edges of where piles stand, on the table and on top of a high pile. */
  private static List<Item> probes() {
    List<Item> probes = new ArrayList<>();
    for (double top : List.of(HIGHEST, 0.06)) {
      for (int outwards = 1; outwards >= -1; outwards -= 2) {
        for (int leftwards = -1; leftwards <= 1; leftwards++) {
          probes.add(
              new Item("probe", PROBE, Pose.at(Table.spot(outwards, leftwards).withZ(top - 0.03))));
        }
      }
    }
    return List.copyOf(probes);
  }
}

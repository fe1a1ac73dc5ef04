package prehend.control.grasp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import prehend.control.aico.PostureSolver;
import prehend.control.task.Task;
import prehend.control.task.TaskSet;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.TactileArray;

/** A hand whose fingers stand around the z axis of the link "palm" and feel with their tips. */
final class TactileHand {
  /** A pad that presses with less [N] is not touching. */
  static final double TOUCH = 0.8;

  /** How far the open fingers stand from an item [m]. */
  static final double GAP = 0.024;

  private static final double POSTURE_PRECISION = 1e3;
  private static final double OPENING_PRECISION = 1e6;
  private static final int CENTRING_ROUNDS = 10;

  private final RobotModel model;
  private final JointGroup group;
  private final int palm;
  private final List<Fingertip> tips;
  private final Kinematics kinematics;

  TactileHand(RobotDescription robot) {
    model = robot.model();
    group = robot.group("hand", CommandMode.VELOCITY);
    palm = model.linkIndex("palm");
    kinematics = new Kinematics(model);
    tips =
        robot.sensors(TactileArray.class).stream()
            .filter(pad -> model.joints().stream().noneMatch(j -> j.parent().equals(pad.link())))
            .map(pad -> Fingertip.of(pad, palm, kinematics))
            .toList();
    if (tips.size() < 2) {
      throw new InputException(
          "robot " + robot.name() + " lacks tactile arrays on two or more fingertips",
          "Choose a robot that has them");
    }
  }

  RobotModel model() {
    return model;
  }

  JointGroup group() {
    return group;
  }

  int palm() {
    return palm;
  }

  List<Fingertip> tips() {
    return tips;
  }

  /** The names of the palm and all links that it carries. */
  List<String> links() {
    return IntStream.range(0, model.links().size())
        .filter(this::isOfHand)
        .mapToObj(link -> model.links().get(link).name())
        .toList();
  }

  /** Whether fingers press on something from opposite sides. */
  boolean feelsObject(Observation observation) {
    return tips.stream().filter(tip -> tip.pad().force(observation) > TOUCH).count() >= 2;
  }

  /** Conditions the pads to stand aligned around an item, a gap [m] away from it. */
  List<Task> surround(Grip grip, double gap) {
    List<Task> tasks = new ArrayList<>();
    for (Fingertip tip : tips) {
      tasks.add(Task.on("finger alignment", tip.tilt()).precision(POSTURE_PRECISION));
      tasks.add(Task.on("finger alignment", tip.skew(grip)).precision(POSTURE_PRECISION));
      tasks.add(
          Task.on("the hand's opening", tip.opening(grip))
              .target(grip.halfWidth() + gap)
              .precision(OPENING_PRECISION)
              .within(0.002));
    }
    return tasks;
  }

  /** A whole joint vector with its fingers moved to {@link #surround} an item. */
  PostureSolver.Solution shape(double[] posture, Grip grip, double gap) {
    double[] straight = posture.clone();
    group.dofs().forEach(dof -> straight[dof] = 0);
    return PostureSolver.solve(
        new TaskSet(model, posture, group.dofs(), surround(grip, gap)), straight);
  }

  /** The frame of a {@link Grasp}, once the fingers have closed. */
  Pose palmFromTips(Grip grip) {
    kinematics.update(shape(new double[model.dofCount()], grip, 0).posture());
    double length = 0;
    for (Fingertip tip : tips) {
      Pose palmFromLink = palmFrom(tip.link());
      for (var solid : model.links().get(tip.link()).solids()) {
        length = Math.max(length, solid.in(palmFromLink).extent(Vec3.UNIT_Z));
      }
    }
    Vec3 closing = tips.get(0).parallelFacing();
    double yaw = Math.atan2(closing.y(), closing.x());
    return new Pose(new Vec3(0, 0, length), Rotation.about(Vec3.UNIT_Z, yaw));
  }

  /**
   * Corrects where a gripped item is thought to be, in the palm's frame: it touches every pad. The
   * guess stands along any direction in which no finger presses.
   */
  Vec3 centre(double[] posture, Grip grip, Vec3 guess) {
    kinematics.update(posture);
    Vec3 centre = guess;
    for (int round = 0; round < CENTRING_ROUNDS; round++) {
      Vec3 correction = Vec3.ZERO;
      for (Fingertip tip : tips) {
        Vec3 facing = tip.facing(grip);
        Vec3 pad = palmFrom(tip.link()).transform(tip.point());
        double slack = centre.minus(pad).dot(facing) - grip.halfWidth();
        correction = correction.minus(facing.times(slack / tips.size()));
      }
      centre = centre.plus(correction);
    }
    return centre;
  }

  Pose worldFromPalm(double[] posture) {
    kinematics.update(posture);
    return kinematics.pose(palm);
  }

  private Pose palmFrom(int link) {
    return kinematics.pose(palm).inverse().times(kinematics.pose(link));
  }

  private boolean isOfHand(int link) {
    return link == palm || (link > palm && isOfHand(model.parent(link)));
  }
}

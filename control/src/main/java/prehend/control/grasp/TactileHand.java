package prehend.control.grasp;

import java.util.ArrayList;
import java.util.List;
import prehend.control.aico.PostureSolver;
import prehend.control.collision.NamePair;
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
import prehend.core.skill.Skill;

/** A hand whose fingers stand around the z axis of the link "palm" and feel with their tips. */
final class TactileHand extends Hand {
  /** A third of the usual grip [N]. */
  private static final double LIGHT_GRIP = 7;

  /** A pad that presses with less [N] is not touching. */
  static final double TOUCH = 0.8;

  /** How far a finger that is not needed curls, from its tip down, as shares of its limits. */
  private static final double[] TUCKED = {0.9, 0.55};

  private static final double POSTURE_PRECISION = 1e3;
  private static final double OPENING_PRECISION = 1e6;
  private static final int CENTRING_ROUNDS = 10;

  private final RobotModel model;
  private final JointGroup group;
  private final int palm;
  private final double period;
  private final List<Fingertip> tips;
  private final Kinematics kinematics;

  TactileHand(RobotDescription robot) {
    super(robot.model(), robot.model().linkIndex("palm"), robot.model().linkIndex("palm"));
    model = model();
    group = robot.group("hand", CommandMode.VELOCITY);
    palm = palm();
    period = robot.period();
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

  JointGroup group() {
    return group;
  }

  /** The fingers that take part in a grip. */
  List<Fingertip> tips(Grip grip) {
    return tips.stream().filter(tip -> tip.takesPartIn(grip)).toList();
  }

  @Override
  double[] ready(List<Integer> arm) {
    return ReadyPosture.ofPalm(this, arm);
  }

  @Override
  List<NamePair> neighbours() {
    return List.of();
  }

  @Override
  List<Integer> plannedDofs() {
    return group.dofs();
  }

  @Override
  double wariness() {
    return 1;
  }

  @Override
  double throat() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  Skill closing(String name, Grip grip) {
    return TactileSkill.close(name, this, period, grip);
  }

  @Override
  Skill opening(String name, Grip grip) {
    return TactileSkill.open(name, this, period, grip);
  }

  @Override
  Skill reaching(Skill motion, Grip grip) {
    return motion;
  }

  @Override
  Skill keeping(Skill motion) {
    return motion;
  }

  @Override
  double firmness(Observation observation) {
    double sum = 0;
    for (int i = 0; i < tips.size(); i++) {
      sum += tips.get(i).pad().force(observation);
    }
    return StrictMath.tanh(sum / LIGHT_GRIP);
  }

  @Override
  boolean feelsObject(Observation observation) {
    return tips.stream().filter(tip -> tip.pad().force(observation) > TOUCH).count() >= 2;
  }

  @Override
  PostureSolver.Solution open(double[] posture, Grip grip) {
    return shape(posture, grip, grip.opening());
  }

  @Override
  Pose palmFromTips(Grip grip) {
    kinematics.update(shape(new double[model.dofCount()], grip, grip.halfWidth()).posture());
    List<Fingertip> used = tips(grip);
    double length = 0;
    Vec3 middle = Vec3.ZERO;
    for (Fingertip tip : used) {
      middle = middle.plus(tip.base().times(1.0 / used.size()));
      Pose palmFromLink = palmFrom(tip.link());
      for (var solid : model.links().get(tip.link()).solids()) {
        length = Math.max(length, solid.in(palmFromLink).extent(Vec3.UNIT_Z));
      }
    }
    Vec3 closing = used.get(0).facing(grip);
    double yaw = Math.atan2(closing.y(), closing.x());
    return new Pose(middle.withZ(length), Rotation.about(Vec3.UNIT_Z, yaw));
  }

  /** It touches every pad. The guess stands along any direction in which no finger presses. */
  @Override
  Vec3 centre(double[] posture, Grip grip, Vec3 guess) {
    kinematics.update(posture);
    Vec3 centre = guess;
    for (int round = 0; round < CENTRING_ROUNDS; round++) {
      Vec3 correction = Vec3.ZERO;
      for (Fingertip tip : tips(grip)) {
        Vec3 facing = tip.facing(grip);
        Vec3 pad = palmFrom(tip.link()).transform(tip.point());
        double slack = centre.minus(pad).dot(facing) - grip.halfWidth();
        correction = correction.minus(facing.times(slack / tips.size()));
      }
      centre = centre.plus(correction);
    }
    return centre;
  }

  private PostureSolver.Solution shape(double[] posture, Grip grip, double opening) {
    double[] guess = posture.clone();
    group.dofs().forEach(dof -> guess[dof] = 0);
    tips.stream().filter(tip -> !tip.takesPartIn(grip)).forEach(tip -> tuck(tip, guess));
    List<Task> tasks = new ArrayList<>();
    for (Fingertip tip : tips(grip)) {
      tasks.add(
          Task.on("finger alignment", tip.alignment())
              .target(tip.facing(grip))
              .precision(POSTURE_PRECISION));
      tasks.add(
          Task.on("the hand's opening", tip.opening(grip))
              .target(opening)
              .precision(OPENING_PRECISION)
              .within(0.002));
    }
    return PostureSolver.solve(new TaskSet(model, guess, group.dofs(), tasks), guess);
  }

  private void tuck(Fingertip tip, double[] posture) {
    int link = tip.link();
    for (int i = 0; i < TUCKED.length && link != palm; i++, link = model.parent(link)) {
      int dof = model.driveOf(link).dof();
      if (dof >= 0) {
        posture[dof] = TUCKED[i] * model.dofs().get(dof).limits().upper();
      }
    }
  }

  private Pose palmFrom(int link) {
    return kinematics.pose(palm).inverse().times(kinematics.pose(link));
  }
}

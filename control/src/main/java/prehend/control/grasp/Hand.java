package prehend.control.grasp;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import prehend.control.aico.PostureSolver;
import prehend.control.collision.NamePair;
import prehend.control.gripper.internal.Jaws;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Skill;

/** What grabbing and placing need of a hand. Its fingers stand around the palm's z axis. */
abstract class Hand {
  private final RobotModel model;
  private final int palm;
  private final int root;
  private final Kinematics kinematics;

  /** The root is the link that carries the whole hand; the palm may be a mere frame in it. */
  Hand(RobotModel model, int palm, int root) {
    this.model = model;
    this.palm = palm;
    this.root = root;
    kinematics = new Kinematics(model);
  }

  /** A gripper if one joint moves opposed fingers; any other hand must feel with its tips. */
  static Hand of(RobotDescription robot) {
    JointGroup group = robot.group("hand");
    Optional<Jaws> jaws =
        group.size() == 1 ? Jaws.of(robot.model(), group.dof(0)) : Optional.empty();
    return jaws.isPresent() ? new GripperHand(robot, jaws.get()) : new TactileHand(robot);
  }

  final RobotModel model() {
    return model;
  }

  final int palm() {
    return palm;
  }

  /** The names of all its links. */
  final List<String> links() {
    return IntStream.range(0, model.links().size())
        .filter(link -> model.carries(root, link))
        .mapToObj(link -> model.links().get(link).name())
        .toList();
  }

  final Pose worldFromPalm(double[] posture) {
    kinematics.update(posture);
    return kinematics.pose(palm);
  }

  /** The arm's posture with this hand high above the middle of a table, pointing down. */
  abstract double[] ready(List<Integer> arm);

  /** Pairs of the robot's links that are near each other by design. */
  abstract List<NamePair> neighbours();

  /** The finger joints that a reach plans together with the arm's. */
  abstract List<Integer> plannedDofs();

  /** The share of its usual precision that y_COL keeps during the last, straight descent. */
  abstract double wariness();

  /** How far an item may reach in between the fingers, from their tips [m]. */
  abstract double throat();

  /** A whole joint vector with its fingers open, and aligned around an item. */
  abstract PostureSolver.Solution open(double[] posture, Grip grip);

  /** The frame of a {@link Grasp}, once the fingers have closed. */
  abstract Pose palmFromTips(Grip grip);

  /** Corrects where a gripped item is thought to be, in the palm's frame. */
  abstract Vec3 centre(double[] posture, Grip grip, Vec3 guess);

  /** Whether fingers press on something from opposite sides. */
  abstract boolean feelsObject(Observation observation);

  /** From 0 towards 1 as the grip gets firmer. */
  abstract double firmness(Observation observation);

  /** Closes on an item. */
  abstract Skill closing(String name, Grip grip);

  /** Opens until the fingers are clear of an item. */
  abstract Skill opening(String name, Grip grip);

  /** An arm's motion towards an item, with whatever the fingers must do meanwhile. */
  abstract Skill reaching(Skill motion, Grip grip);

  /** An arm's motion, with whatever the fingers must do to keep what they hold. */
  abstract Skill keeping(Skill motion);
}

package prehend.control.grasp;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import prehend.control.aico.PostureSolver;
import prehend.control.collision.NamePair;
import prehend.control.gripper.ParallelGripper;
import prehend.control.gripper.internal.Jaws;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;

/**
 * A two-finger gripper without a sense of touch. It holds something while its fingers, told to
 * close, stay where they stopped. The link "tool" serves as its palm.
 */
final class GripperHand extends Hand {
  /** The least room between an open finger and an item [m]. */
  private static final double LEAST_ROOM = 0.003;

  /** The room that an item's top leaves beneath the palm [m]. */
  private static final double HEADROOM = 0.006;

  /** Fingers that have moved this far [m] since they gripped have lost the item. */
  private static final double SLIPPED = 0.008;

  /** Fingers that close to less than this share of an item's width have missed it. */
  private static final double MISSED = 0.6;

  /** The fingers pass an item deep within the collision margin, which must not push them off. */
  private static final double WARINESS = 0.01;

  /** A grasp's frame grips along its x axis, and the tool along its y axis. */
  private static final Pose JAWS_FROM_TIPS =
      new Pose(Vec3.ZERO, Rotation.about(Vec3.UNIT_Z, Math.PI / 2));

  private final Jaws jaws;
  private final ParallelGripper gripper;
  private final Pose toolFromBody;
  private final List<NamePair> neighbours;
  private final double throat;

  /** The gap at which the fingers stopped on an item [m]; NaN once they have been told to open. */
  private double gripped = Double.NaN;

  GripperHand(RobotDescription robot, Jaws jaws) {
    super(robot.model(), robot.model().linkIndex(Jaws.TOOL), jaws.palm());
    this.jaws = jaws;
    gripper = new ParallelGripper(robot, "hand");
    Kinematics kinematics = new Kinematics(model());
    toolFromBody = kinematics.pose(palm()).inverse().times(kinematics.pose(jaws.palm()));
    neighbours = Neighbours.of(model());
    throat = Math.max(2 * HEADROOM, jaws.depth() - HEADROOM);
  }

  @Override
  double[] ready(List<Integer> arm) {
    return ReadyPosture.ofAnyArm(this, arm);
  }

  @Override
  List<NamePair> neighbours() {
    return neighbours;
  }

  @Override
  List<Integer> plannedDofs() {
    return List.of();
  }

  @Override
  double wariness() {
    return WARINESS;
  }

  @Override
  double throat() {
    return throat;
  }

  @Override
  PostureSolver.Solution open(double[] posture, Grip grip) {
    double[] open = posture.clone();
    open[jaws.dof()] = jaws.positionFor(2 * grip.opening());
    boolean spans =
        grip.halfWidth() + LEAST_ROOM <= jaws.widest() / 2
            && 2 * grip.halfWidth() > jaws.narrowest();
    return new PostureSolver.Solution(
        open, 0, spans ? Optional.empty() : Optional.of("the hand's opening"));
  }

  @Override
  Pose palmFromTips(Grip grip) {
    return toolFromBody.times(jaws.palmFromTips(2 * grip.halfWidth())).times(JAWS_FROM_TIPS);
  }

  /** Both fingers move alike, so they push an item to the middle between them. */
  @Override
  Vec3 centre(double[] posture, Grip grip, Vec3 guess) {
    return new Vec3(guess.x(), palmFromTips(grip).position().y(), guess.z());
  }

  @Override
  boolean feelsObject(Observation observation) {
    return firmness(observation) > 0;
  }

  @Override
  double firmness(Observation observation) {
    double gap = jaws.gapAt(observation.positions()[jaws.dof()]);
    return Math.abs(gap - gripped) < SLIPPED ? 1 : 0;
  }

  @Override
  Skill closing(String name, Grip grip) {
    return new Stepped(
        name,
        (observation, command) -> {
          gripper.setClosed(true, command);
          gripper.update(observation);
          if (gripper.status() == ParallelGripper.Status.MOVING) {
            return Outcome.RUNNING;
          }
          if (gripper.status() == ParallelGripper.Status.EMPTY
              || gripper.opening() < MISSED * 2 * grip.halfWidth()) {
            return Outcome.failed("the hand closed on nothing");
          }
          gripped = gripper.opening();
          return Outcome.done("the fingers have stopped on something");
        });
  }

  @Override
  Skill opening(String name, Grip grip) {
    return new Stepped(
        name,
        (observation, command) -> {
          open(grip, command);
          gripper.update(observation);
          return gripper.status() == ParallelGripper.Status.MOVING
              ? Outcome.RUNNING
              : Outcome.done("the fingers are clear");
        });
  }

  @Override
  Skill reaching(Skill motion, Grip grip) {
    return new Accompanied(motion, command -> open(grip, command));
  }

  /** Fingers that merely held still would not close on, and so would not tell of a loss. */
  @Override
  Skill keeping(Skill motion) {
    return new Accompanied(
        motion,
        command -> {
          if (!Double.isNaN(gripped)) {
            gripper.setClosed(true, command);
          }
        });
  }

  private void open(Grip grip, Command command) {
    gripped = Double.NaN;
    gripper.setOpening(2 * grip.opening(), command);
  }

  private record Stepped(String name, BiFunction<Observation, Command, Outcome> cycle)
      implements Skill {
    @Override
    public void start(Observation observation) {}

    @Override
    public Outcome step(Observation observation, Command command) {
      return cycle.apply(observation, command);
    }
  }

  private record Accompanied(Skill motion, Consumer<Command> fingers) implements Skill {
    @Override
    public String name() {
      return motion.name();
    }

    @Override
    public void start(Observation observation) {
      motion.start(observation);
    }

    @Override
    public Outcome step(Observation observation, Command command) {
      fingers.accept(command);
      return motion.step(observation, command);
    }
  }
}

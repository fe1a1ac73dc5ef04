package prehend.worlds.internal.bottle.program;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import prehend.control.dmp.HandState;
import prehend.control.impedance.CartesianTarget;
import prehend.control.impedance.Compliance;
import prehend.control.impedance.WristWrench;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.geometry.Wrench;
import prehend.core.model.Kinematics;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;
import prehend.learning.asm.Embodiment;

/**
 * The low-level loop of figure 2. The left hand holds the bottle; the right hand moves in the frame
 * of the tracked bottle, so that a skill's start and goal go wherever the bottle is carried.
 */
public final class TwoHands implements Embodiment {
  /** The right hand follows the bottle with this lag [s], and no faster than this [m/s]. */
  private static final double FOLLOWING_LAG = 0.03;

  private static final double FOLLOWING_SPEED = 0.1;

  private final RobotDescription robot;
  private final Journal journal;
  private final JointGroup leftHand;
  private final JointGroup rightHand;
  private final WristWrench leftWrist;
  private final WristWrench rightWrist;
  private final HoldingArm leftArm;
  private final Compliance rightArm;
  private final Head head;
  private final Features features;
  private final SensorCheck check;
  private final Kinematics kinematics;
  private final int leftPalm;
  private final int rightPalm;
  private final int rightTool;
  private final CartesianTarget spring = new CartesianTarget();
  private final double[] load = new double[6];
  private final boolean holdsCap;
  private Optional<String> trouble = Optional.empty();
  private double sensedAt = Double.NaN;
  private boolean driving;
  private HandState measured;
  private HandState target;

  /** The bottle's frame in the world of the right arm's encoders, as the hand follows it. */
  private Pose anchor = Pose.IDENTITY;

  private Pose lastGoal = Pose.IDENTITY;

  /** With {@code holdsCap}, the right hand is given the cap as the left is given the bottle. */
  public TwoHands(RobotDescription robot, Journal journal, boolean holdsCap) {
    this.robot = robot;
    this.journal = journal;
    this.holdsCap = holdsCap;
    leftHand = robot.group("left_hand", CommandMode.POSITION);
    rightHand = robot.group("right_hand", CommandMode.POSITION);
    leftWrist = new WristWrench(robot, "left_wrist", "left_palm");
    rightWrist = new WristWrench(robot, "right_wrist", "right_tool");
    leftArm = new HoldingArm(robot, leftWrist);
    rightArm = Compliance.admittance(robot, "right_arm", "right_tool", rightWrist);
    head = new Head(robot);
    features = new Features(robot);
    check = new SensorCheck(robot);
    kinematics = new Kinematics(robot.model());
    leftPalm = robot.model().linkIndex("left_palm");
    rightPalm = robot.model().linkIndex("right_palm");
    rightTool = robot.model().linkIndex("right_tool");
    target = new HandState(Pose.IDENTITY, Wrench.ZERO, new double[rightHand.size()]);
    measured = target;
  }

  @Override
  public List<String> features() {
    return Features.NAMES;
  }

  @Override
  public Map<String, String> units() {
    return Features.units();
  }

  @Override
  public List<Skill> preparation() {
    return List.of(new TakeBottle());
  }

  @Override
  public Optional<String> sense(Observation observation) {
    if (observation.time() != sensedAt && trouble.isEmpty()) {
      sensedAt = observation.time();
      trouble = check.trouble(observation).or(() -> perceive(observation));
    }
    return trouble;
  }

  @Override
  public double[] values() {
    return features.values();
  }

  @Override
  public HandState measured() {
    return measured;
  }

  @Override
  public HandState target() {
    return target;
  }

  @Override
  public void drive(HandState next, Observation observation, Command command) {
    target = next;
    Pose goal = anchor.times(next.pose());
    spring.setPoseAndTwist(lastGoal, goal, robot.period());
    next.wrench()
        .in(new Pose(Vec3.ZERO, anchor.orientation()))
        .times(-1)
        .copyTo(spring.wrench(), 0);
    lastGoal = goal;
    rightArm.step(observation, spring, command);
    send(rightHand, next.fingers(), command);
    leftArm.step(kinematics.pose(leftPalm).position(), observation, command);
  }

  @Override
  public void foresee(List<Vec3> path) {
    journal.planned(path.stream().map(anchor::transform).toList());
  }

  private Optional<String> perceive(Observation observation) {
    kinematics.update(observation.positions());
    Optional<String> lost = head.update(observation, kinematics);
    Pose bottleFromPalm = head.bottleFromRightPalm();
    Pose bottle = kinematics.pose(rightPalm).times(bottleFromPalm.inverse());
    follow(bottle);
    journal.perceived("bottle", bottle);
    Pose bottleAxes = new Pose(Vec3.ZERO, bottle.orientation().inverse());
    leftWrist.read(observation, load);
    Wrench left = Wrench.of(load, 0).in(bottleAxes);
    rightWrist.read(observation, load);
    Wrench right = Wrench.of(load, 0).in(bottleAxes);
    features.feel(observation, left, right);
    features.see(kinematics, bottleFromPalm);
    features.hear(head.sound());
    measured =
        new HandState(anchor.inverse().times(kinematics.pose(rightTool)), right, target.fingers());
    if (driving) {
      journal.sensed(Features.NAMES, features.values());
    }
    return lost;
  }

  private void follow(Pose bottle) {
    double share = robot.period() / (robot.period() + FOLLOWING_LAG);
    double distance = anchor.position().distanceTo(bottle.position());
    double limit = FOLLOWING_SPEED * robot.period() / distance;
    anchor = driving ? anchor.interpolate(bottle, Math.min(share, limit)) : bottle;
  }

  private static void send(JointGroup hand, double[] angles, Command command) {
    for (int i = 0; i < angles.length; i++) {
      command.set(hand.dof(i), CommandMode.POSITION, angles[i]);
    }
  }

  /** Closes the hands on what they are given, finds the bottle, and tares both wrists. */
  private final class TakeBottle implements Skill {
    /** [s] */
    private static final double GRIP_TIME = 0.55;

    private final List<Skill> tares = List.of(leftWrist.tare(), rightWrist.tare());
    private double start;

    @Override
    public String name() {
      return "take the bottle";
    }

    @Override
    public void start(Observation observation) {
      start = observation.time();
      leftArm.start(observation);
      double[] open =
          rightHand.dofs().stream().mapToDouble(d -> observation.positions()[d]).toArray();
      target = new HandState(Pose.IDENTITY, Wrench.ZERO, holdsCap ? Bottle.aroundCap(1) : open);
    }

    @Override
    public Outcome step(Observation observation, Command command) {
      if (sense(observation).isPresent()) {
        command.holdAll();
        return Outcome.failed(trouble.orElseThrow());
      }
      if (observation.time() - start < GRIP_TIME) {
        leftArm.bearWeight(command);
        send(leftHand, Bottle.aroundBody(1), command);
        send(rightHand, target.fingers(), command);
        tares.forEach(tare -> tare.start(observation));
        return Outcome.RUNNING;
      }
      Outcome left = tares.get(0).step(observation, command);
      Outcome right = tares.get(1).step(observation, command);
      if (!left.isDone() || !right.isDone()) {
        return left.isDone() ? right : left;
      }
      leftArm.start(observation);
      rightArm.start(observation);
      target = new HandState(measured.pose(), Wrench.ZERO, target.fingers());
      lastGoal = kinematics.pose(rightTool);
      driving = true;
      return Outcome.done("holding the bottle");
    }
  }
}

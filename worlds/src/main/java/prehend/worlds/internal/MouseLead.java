package prehend.worlds.internal;

import java.util.Arrays;
import java.util.List;
import prehend.control.impedance.CartesianTarget;
import prehend.control.impedance.WristWrench;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;
import prehend.sim.Simulation;
import prehend.sim.internal.view.Guide;

/**
 * Lets a person lead a simulated tool with the mouse. It acts through a {@link Lead}, so the
 * recording is like one from a real arm.
 */
public final class MouseLead implements Skill {
  /** The tool closes its distance to the mouse at this rate [1/s], up to these [m/s, rad/s]. */
  private static final double EAGERNESS = 5;

  private static final double TOP_SPEED = 0.25;
  private static final double TOP_TURNING_SPEED = 1;

  /** The hand gets no farther ahead of a tool that is blocked [m]. */
  private static final double LEASH = 0.025;

  /** No joint of a stuck arm is faster [rad/s]. */
  private static final double STILL = 0.02;

  /** [s] */
  private static final double LONGEST_TARE = 20;

  private final Skill yielding;
  private final Guide person;
  private final Lead lead;
  private final CartesianTarget target = new CartesianTarget();
  private final double period;
  private Pose hand;
  private Vec3 goal;
  private double turnLeft;

  /**
   * Tares a wrist, which takes a moment of simulated time. The robot needs the group {@code arm},
   * the links {@code flange} and {@code tool}, and the sensor {@code wrist}.
   *
   * @param yielding works the gripper; its commands for the arm are replaced
   */
  public MouseLead(Simulation simulation, Skill yielding, Guide person) {
    this.yielding = yielding;
    this.person = person;
    RobotDescription robot = simulation.description();
    WristWrench wrist = new WristWrench(robot, "wrist", "tool");
    new ControlLoop(simulation, new Journal(), LONGEST_TARE).run(wrist.tare(), List.of());
    lead =
        robot.group("arm").takes(CommandMode.TORQUE)
            ? Lead.byHand(simulation, "arm", "tool", "flange", wrist)
            : Lead.remote(simulation, "arm", "tool", wrist);
    period = robot.period();
    hand = lead.toolPose();
    goal = hand.position();
    person.takeNudge();
  }

  @Override
  public String name() {
    return yielding.name();
  }

  @Override
  public void start(Observation observation) {
    yielding.start(observation);
  }

  @Override
  public Outcome step(Observation observation, Command command) {
    Guide.Nudge nudge = person.takeNudge();
    goal = goal.plus(nudge.shift());
    turnLeft += nudge.turn();
    Vec3 velocity = goal.minus(hand.position()).times(EAGERNESS).limitedTo(TOP_SPEED);
    Vec3 spin = new Vec3(0, 0, EAGERNESS * turnLeft).limitedTo(TOP_TURNING_SPEED);
    turnLeft -= spin.z() * period;
    Vec3 tool = lead.toolPose().position();
    Vec3 ahead = hand.position().plus(velocity.times(period)).minus(tool);
    Vec3 next = tool.plus(ahead.limitedTo(LEASH));
    velocity = next.minus(hand.position()).times(1 / period);
    hand = new Pose(next, Rotation.fromVector(spin.times(period)).times(hand.orientation()));
    if (ahead.norm() > LEASH && !nudge.held() && isStuck(observation)) {
      hand = new Pose(tool, hand.orientation());
      goal = tool;
    }
    Outcome outcome = yielding.step(observation, command);
    target.setPose(hand);
    velocity.copyTo(target.twist(), 0);
    spin.copyTo(target.twist(), 3);
    lead.step(observation, target, command);
    return outcome;
  }

  private static boolean isStuck(Observation observation) {
    return Arrays.stream(observation.velocities()).allMatch(speed -> Math.abs(speed) < STILL);
  }
}

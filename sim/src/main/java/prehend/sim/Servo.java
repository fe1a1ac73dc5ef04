package prehend.sim;

import java.util.ArrayList;
import java.util.List;
import prehend.core.model.Joint;
import prehend.core.robot.CommandMode;

/** The controller of one independent joint, and the gears to the joints that mimic it. */
final class Servo {
  /** Stand-ins for limits that the model does not give. */
  private static final double TOP_SPEED = 20;

  private static final double TOP_EFFORT = 1e4;

  /** A spring's damping is its stiffness times this [s]. */
  private static final double DAMPING_TIME = 0.01;

  /** A geared drive reaches its top speed in this time [s]. */
  private static final double GEARED_RISE_TIME = 0.04;

  /** One joint of a geared drive may bear this many times the motor's effort. */
  private static final double GEAR_STRENGTH = 10;

  /** The give of a stop or of dry friction [rad/s per N m]. */
  private static final double HARD = 1e-8;

  /** In torque mode, a speed within this share of the top speed from its bound is at it. */
  private static final double NEAR_LIMIT = 0.05;

  private record Follower(Axis axis, double ratio, double offset) {}

  final Axis axis;
  private final List<Follower> gears = new ArrayList<>();
  private final Joint.Limits limits;
  private final Drive drive;
  private final double step;
  private final double topSpeed;
  private final double topEffort;
  private CommandMode mode = CommandMode.HOLD;
  private double value;
  private double waypoint;
  private double timeLeft;
  private double reference;
  private double referenceSpeed;
  private boolean stalled;

  Servo(Axis axis, Joint.Limits limits, Drive drive, double step) {
    this.axis = axis;
    this.limits = limits;
    this.drive = drive;
    this.step = step;
    topSpeed = usable(limits.speed(), TOP_SPEED);
    topEffort = Math.min(usable(limits.effort(), TOP_EFFORT), drive.effort);
    reference = axis.position;
    gears.add(new Follower(axis, 1, 0));
  }

  void addFollower(Axis follower, double ratio, double offset) {
    gears.add(new Follower(follower, ratio, offset));
  }

  /** Takes a command that stands for a duration [s]. */
  void command(CommandMode newMode, double newValue, double duration) {
    timeLeft = duration;
    boolean pressesOn = drive.squeezes && stalled && mode == CommandMode.POSITION;
    if (newMode != CommandMode.HOLD || !pressesOn) {
      mode = newMode;
      value = newValue;
    }
    // An even pace between commands: a speed that decayed within each would shake the hand.
    double goal = limits.clamp(value);
    waypoint = goal + (reference - goal) * Math.pow(2, -duration / drive.halfDecay);
  }

  /** What the motor exerted in the last step. */
  double effort() {
    double sum = 0;
    for (Follower gear : gears) {
      sum += gear.ratio * gear.axis.effort;
    }
    return sum;
  }

  /** Sets the motors for the next step. */
  void apply() {
    if (gears.size() > 1) {
      pullGears();
    } else if (mode == CommandMode.TORQUE) {
      exertTorque();
    } else {
      pull();
    }
    timeLeft -= step;
  }

  private double nextReference() {
    double speed =
        switch (mode) {
          case HOLD -> 0;
          case POSITION -> (waypoint - reference) / Math.max(step, timeLeft);
          case VELOCITY ->
              referenceSpeed + within(value - referenceSpeed, drive.acceleration * step);
          case TORQUE -> Math.copySign(topSpeed, value);
        };
    double next = limits.clamp(reference + within(speed, topSpeed) * step);
    referenceSpeed = (next - reference) / step;
    return next;
  }

  private void pull() {
    double wanted = nextReference();
    double stretch = topEffort / drive.stiffness();
    // A blocked joint must not wind its reference up, or it would leap when it comes free.
    double lead = stretch + Math.abs(wanted - reference);
    double next = axis.position + within(wanted - axis.position, lead);
    stalled = Math.abs(axis.effort) > topEffort / 2;
    double give = 1 / (drive.stiffness() * (step + DAMPING_TIME));
    double speed = (next - axis.position + DAMPING_TIME * referenceSpeed) / (step + DAMPING_TIME);
    axis.drive(within(speed, topSpeed + topEffort * give), give, -topEffort, topEffort);
    reference = next;
  }

  /**
   * Each joint has a spring to its share of the reference. The reference yields wherever the
   * springs would together ask more than the motor has, so that one blocked joint stops them all.
   */
  private void pullGears() {
    double squares = 0;
    double balance = 0;
    double travel = 0;
    for (Follower gear : gears) {
      squares += gear.ratio * gear.ratio;
      balance += gear.ratio * (gear.axis.position - gear.offset);
      travel += gear.ratio * gear.axis.velocity * step;
    }
    balance /= squares;
    travel /= squares;
    double stiffness =
        Math.min(drive.stiffness(), topEffort * GEARED_RISE_TIME / (topSpeed * step * step));
    double available = mode == CommandMode.TORQUE ? Math.abs(within(value, topEffort)) : topEffort;
    double wanted = nextReference();
    // The reference may keep pace with the joints, and may always stop them where they are.
    double lead = available / stiffness + Math.abs(travel) / 2;
    reference = balance + travel / 2 + within(wanted - balance - travel / 2, lead);
    stalled = effort() * Math.signum(wanted - balance) > topEffort / 2;
    double give = squares / (stiffness * step);
    double strength = GEAR_STRENGTH * topEffort;
    for (Follower gear : gears) {
      double error = gear.ratio * reference + gear.offset - gear.axis.position;
      gear.axis.drive(error / step, give, -strength, strength);
    }
  }

  private void exertTorque() {
    double torque = within(value, topEffort);
    double fastest = within((limits.upper() - axis.position) / step, topSpeed);
    double slowest = within((limits.lower() - axis.position) / step, topSpeed);
    double expected = 2 * axis.velocity - referenceSpeed;
    double near = NEAR_LIMIT * topSpeed;
    // A motor has one row in the solver, so at a limit it acts as the stop and not as friction.
    if (Math.max(expected, axis.velocity) > fastest - near) {
      axis.drive(fastest, HARD, torque - TOP_EFFORT, torque);
    } else if (Math.min(expected, axis.velocity) < slowest + near) {
      axis.drive(slowest, HARD, torque, torque + TOP_EFFORT);
    } else {
      axis.drive(0, HARD, torque - drive.friction, torque + drive.friction);
    }
    reference = limits.clamp(axis.position + step * axis.velocity);
    referenceSpeed = axis.velocity;
  }

  private static double usable(double limit, double otherwise) {
    return limit > 0 ? Math.min(limit, otherwise) : otherwise;
  }

  private static double within(double value, double bound) {
    return Math.max(-bound, Math.min(bound, value));
  }
}

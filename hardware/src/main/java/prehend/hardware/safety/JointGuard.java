package prehend.hardware.safety;

import java.util.Locale;
import prehend.core.model.Joint;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotFault;

/** Keeps one arm joint's commands within its limits. Those that already are pass unchanged. */
final class JointGuard {
  /** A target this far [rad] from the last, or from what the limits let through, is a jump. */
  private static final double JUMP = 0.3;

  /** A joint under torque control may pass its speed limit by this factor before it is a fault. */
  private static final double OVERSPEED = 1.5;

  private final int dof;
  private final Joint joint;
  private final double period;
  private final double speed;
  private final double acceleration;
  private CommandMode mode = CommandMode.HOLD;
  private double lastTarget;
  private double position;
  private double velocity;

  JointGuard(int dof, Joint joint, double period, SafetyLimits limits) {
    this.dof = dof;
    this.joint = joint;
    this.period = period;
    // A simulated drive keeps its own speed limit.
    speed =
        Double.isFinite(limits.speed())
            ? Math.min(limits.speed(), joint.limits().speed())
            : limits.speed();
    acceleration = limits.acceleration();
  }

  /** Replaces the joint's value in a command with a safe one. */
  void limit(Observation observation, Command command) {
    if (command.mode(dof) != mode) {
      mode = command.mode(dof);
      position = observation.positions()[dof];
      lastTarget = position;
      velocity = 0;
    }
    double value = command.value(dof);
    double effort = joint.limits().effort();
    command.set(
        dof,
        mode,
        switch (mode) {
          case POSITION -> follow(joint.limits().clamp(value));
          case VELOCITY -> glide(value, observation.positions()[dof]);
          case TORQUE -> Math.max(-effort, Math.min(effort, value));
          case HOLD -> 0;
        });
  }

  /** Torques say nothing of speed, so there it is the measured one that counts. */
  void check(Observation observation) {
    double measured = Math.abs(observation.velocities()[dof]);
    if (mode == CommandMode.TORQUE && measured > OVERSPEED * speed) {
      throw fault("moves at %.2f rad/s, above the limit of %.2f", measured, speed);
    }
  }

  private double follow(double target) {
    if (Math.abs(target - position) > JUMP) {
      throw fault(
          "was sent a jump of %.2f rad, or more speed than its limit of %.2f rad/s allows",
          target - position, speed);
    }
    double lag = lastTarget - position;
    double wanted = (target - lastTarget) / period + Math.signum(lag) * brakingSpeed(Math.abs(lag));
    lastTarget = target;
    velocity = bounded(wanted);
    position =
        lag == 0 && velocity == wanted
            ? target
            : joint.limits().clamp(position + period * velocity);
    return position;
  }

  private double glide(double wanted, double measured) {
    if (Double.isInfinite(acceleration)) {
      return wanted;
    }
    double up = brakingSpeed(Math.max(0, joint.limits().upper() - measured));
    double down = brakingSpeed(Math.max(0, measured - joint.limits().lower()));
    velocity = bounded(Math.max(-down, Math.min(up, wanted)));
    return velocity;
  }

  /** The top speed from which the joint can still stop within a distance. */
  private double brakingSpeed(double distance) {
    return distance == 0 ? 0 : Math.min(distance / period, Math.sqrt(acceleration * distance));
  }

  private double bounded(double wanted) {
    double change = acceleration * period;
    double reachable = Math.max(velocity - change, Math.min(velocity + change, wanted));
    return Math.max(-speed, Math.min(speed, reachable));
  }

  private RobotFault fault(String format, double value, double limit) {
    return new RobotFault(
        "safety: joint " + joint.name() + " " + String.format(Locale.ROOT, format, value, limit));
  }
}

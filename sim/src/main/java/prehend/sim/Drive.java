package prehend.sim;

import prehend.core.internal.Require;

/**
 * How a group's own controllers behave. Commands move a reference, and a spring pulls each joint
 * toward it. Units are given for revolute joints; for prismatic ones read N and m. Immutable: start
 * from a constant or from {@link #gripper}.
 */
public final class Drive {
  private static final double ANY = Double.POSITIVE_INFINITY;

  /** An industrial servo, and the default. */
  public static final Drive STIFF = new Drive(0, ANY, 1e6, ANY, 0.02, false);

  /** The Schunk LWA as Toussaint et al. 2010 describe it. */
  public static final Drive LWA = STIFF.withHalfDecay(0.02);

  /** The Schunk SDH, with fingers soft enough for a 10 Hz loop to dose the grip. */
  public static final Drive SDH = STIFF.withAcceleration(10).withStiffness(12);

  final double halfDecay;
  final double acceleration;
  final double effort;
  final double friction;

  /** Whether a joint that is blocked on its way to a position presses on under HOLD. */
  final boolean squeezes;

  private final double stiffness;

  private Drive(
      double halfDecay,
      double acceleration,
      double stiffness,
      double effort,
      double friction,
      boolean squeezes) {
    this.halfDecay = Require.notNegative("a drive's half-decay", halfDecay);
    this.acceleration = Require.positive("a drive's acceleration", acceleration);
    this.stiffness = Require.finitePositive("a drive's stiffness", stiffness);
    this.effort = Require.positive("a drive's effort", effort);
    this.friction = Require.notNegative("a drive's friction", friction);
    this.squeezes = squeezes;
  }

  /** A gripper that squeezes what blocks it with a torque at its motor [N m], also under HOLD. */
  public static Drive gripper(double effort) {
    return new Drive(0, ANY, STIFF.stiffness, effort, STIFF.friction, true);
  }

  /** The spring's [N m/rad]. */
  public double stiffness() {
    return stiffness;
  }

  /**
   * With the time in which the reference halves its way to a commanded position [s]. At 0 it
   * arrives evenly by the next command.
   */
  public Drive withHalfDecay(double seconds) {
    return new Drive(seconds, acceleration, stiffness, effort, friction, squeezes);
  }

  /** With the acceleration at which the reference reaches a commanded velocity [rad/s²]. */
  public Drive withAcceleration(double value) {
    return new Drive(halfDecay, value, stiffness, effort, friction, squeezes);
  }

  /** With another spring [N m/rad]. */
  public Drive withStiffness(double value) {
    return new Drive(halfDecay, acceleration, value, effort, friction, squeezes);
  }

  /** With a bound on the torque besides the model's [N m]. */
  public Drive withEffort(double value) {
    return new Drive(halfDecay, acceleration, stiffness, value, friction, squeezes);
  }

  /** With each joint's dry friction in torque mode [N m]. */
  public Drive withFriction(double value) {
    return new Drive(halfDecay, acceleration, stiffness, effort, value, squeezes);
  }
}

package prehend.sim;

/**
 * How a group's own controllers behave. Commands move a reference, and a spring pulls each joint
 * toward it. Units are given for revolute joints; for prismatic ones read N and m.
 *
 * @param halfDecay the time in which the reference halves its way to a commanded position [s]; at 0
 *     it arrives evenly by the next command
 * @param acceleration with which the reference reaches a commanded velocity [rad/s²]
 * @param stiffness of the spring [N m/rad]
 * @param effort a bound on the torque besides the model's [N m]
 * @param friction a joint's dry friction in torque mode [N m]
 * @param squeezes whether a joint that is blocked on its way to a position presses on under HOLD
 */
public record Drive(
    double halfDecay,
    double acceleration,
    double stiffness,
    double effort,
    double friction,
    boolean squeezes) {
  private static final double ANY = Double.POSITIVE_INFINITY;

  /** An industrial servo, and the default. */
  public static final Drive STIFF = new Drive(0, ANY, 1e6, ANY, 0.02, false);

  /** The Schunk LWA as Toussaint et al. 2010 describe it. */
  public static final Drive LWA = STIFF.withHalfDecay(0.02);

  /** The Schunk SDH, with fingers soft enough for a 10 Hz loop to dose the grip. */
  public static final Drive SDH = STIFF.withAcceleration(10).withStiffness(12);

  public Drive {
    Require.notNegative("a drive's half-decay", halfDecay);
    Require.positive("a drive's acceleration", acceleration);
    Require.finitePositive("a drive's stiffness", stiffness);
    Require.positive("a drive's effort", effort);
    Require.notNegative("a drive's friction", friction);
  }

  /** A gripper that is told to close and then squeezes with this torque or force at its motor. */
  public static Drive gripper(double effort) {
    return new Drive(0, ANY, STIFF.stiffness, effort, STIFF.friction, true);
  }

  public Drive withHalfDecay(double seconds) {
    return new Drive(seconds, acceleration, stiffness, effort, friction, squeezes);
  }

  public Drive withAcceleration(double value) {
    return new Drive(halfDecay, value, stiffness, effort, friction, squeezes);
  }

  public Drive withStiffness(double value) {
    return new Drive(halfDecay, acceleration, value, effort, friction, squeezes);
  }

  public Drive withEffort(double value) {
    return new Drive(halfDecay, acceleration, stiffness, value, friction, squeezes);
  }

  public Drive withFriction(double value) {
    return new Drive(halfDecay, acceleration, stiffness, effort, value, squeezes);
  }
}

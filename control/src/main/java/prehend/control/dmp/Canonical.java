package prehend.control.dmp;

/** The canonical system and the spring that all primitives share. Progress is t / τ. */
final class Canonical {
  static final double STIFFNESS = 200;
  static final double DAMPING = 2 * Math.sqrt(STIFFNESS);

  /** The phase falls to 0.001 by the end. */
  private static final double DECAY = Math.log(1000);

  /** The most progress that one step of semi-implicit Euler covers accurately. */
  private static final double LONGEST_STEP = 0.05 / Math.sqrt(STIFFNESS);

  private Canonical() {}

  static double phase(double progress) {
    return Math.exp(-DECAY * progress);
  }

  /** Into how many steps an advance must be cut. */
  static int steps(double advance) {
    return (int) Math.ceil(advance / LONGEST_STEP);
  }

  /** The transformation system: the rate of change of the scaled velocity with progress. */
  static double acceleration(
      double toGoal, double startToGoal, double velocity, double phase, double forcing) {
    return STIFFNESS * (toGoal - startToGoal * phase + forcing) - DAMPING * velocity;
  }

  /** The forcing with which {@link #acceleration} is the one given. */
  static double forcing(
      double toGoal, double startToGoal, double velocity, double phase, double acceleration) {
    return (acceleration + DAMPING * velocity) / STIFFNESS - toGoal + startToGoal * phase;
  }

  static double checkedDuration(double seconds) {
    if (!(seconds > 0 && Double.isFinite(seconds))) {
      throw new IllegalArgumentException("a duration must be finite and > 0 [s], got " + seconds);
    }
    return seconds;
  }
}

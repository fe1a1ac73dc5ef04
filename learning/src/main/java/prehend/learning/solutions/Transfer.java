package prehend.learning.solutions;

import prehend.control.impedance.CartesianTarget;
import prehend.core.internal.Poses;

/**
 * The way from one target into another course, as an offset from that course which fades by a
 * quintic. Pose, twist and wrench go on without a jump.
 */
final class Transfer {
  /** Mean speeds [m/s, rad/s]. */
  private static final double SPEED = 0.15;

  private static final double ANGULAR_SPEED = 0.6;

  private final double[] offset = new double[6];
  private final double[] twist = new double[6];
  private final double[] wrench = new double[6];
  private final double[] step = new double[6];
  private final double duration;

  /** To a target at rest, in no less than some time [s]. */
  Transfer(CartesianTarget from, CartesianTarget to, double shortest) {
    Poses.difference(to.pose(), from.pose(), offset);
    for (int i = 0; i < 6; i++) {
      twist[i] = from.twist()[i];
      wrench[i] = from.wrench()[i] - to.wrench()[i];
    }
    double travel =
        Math.max(Poses.length(offset, 0) / SPEED, Poses.length(offset, 3) / ANGULAR_SPEED);
    duration = Math.max(shortest, travel);
  }

  double duration() {
    return duration;
  }

  /** Adds what is left of the offset after some time [s]. */
  void addTo(CartesianTarget target, double elapsed) {
    if (elapsed >= duration) {
      return;
    }
    double u = elapsed / duration;
    double v = 1 - u;
    // Hermite's quintics for a start value and a start slope, and their derivatives.
    double fade = v * v * v * (1 + 3 * u + 6 * u * u);
    double fadeRate = -30 * u * u * v * v / duration;
    double fadeChange = -60 * u * v * (1 - 2 * u) / (duration * duration);
    double coast = duration * u * v * v * v * (1 + 3 * u);
    double coastRate = v * v * (1 + 2 * u - 15 * u * u);
    double coastChange = -12 * u * v * (3 - 5 * u) / duration;
    for (int i = 0; i < 6; i++) {
      step[i] = fade * offset[i] + coast * twist[i];
      target.twist()[i] += fadeRate * offset[i] + coastRate * twist[i];
      target.acceleration()[i] += fadeChange * offset[i] + coastChange * twist[i];
      target.wrench()[i] += fade * wrench[i];
    }
    Poses.move(target.pose(), step, 1, target.pose());
  }
}

package prehend.control.dmp;

import prehend.core.geometry.Rotation;
import prehend.core.internal.Quaternions;

/** An {@link OrientationDmp} in motion. Vectors are in the fixed frame. */
public final class OrientationRun {
  private final Forcing forcing;
  private final double[] start = new double[4];
  private final double[] goal = new double[4];
  private final double[] orientation = new double[4];
  private final double[] spin = new double[3];
  private final double[] coupling = new double[3];
  private final double[] startToGoal = new double[3];
  private final double[] toGoal = new double[3];
  private final double[] force = new double[3];
  private final double[] given = new double[4];
  private double duration;
  private double progress;

  OrientationRun(OrientationDmp dmp) {
    forcing = dmp.forcing;
    duration = dmp.duration();
    dmp.start().copyTo(start, 0);
    dmp.start().copyTo(orientation, 0);
    dmp.goal().copyTo(goal, 0);
    Quaternions.difference(start, goal, 0, false, startToGoal);
  }

  /** Advances by a time [s] of any length. */
  public void step(double seconds) {
    int steps = Canonical.steps(seconds / duration);
    double advance = seconds / duration / steps;
    for (int i = 0; i < steps; i++) {
      double phase = Canonical.phase(progress);
      forcing.evaluate(progress, phase, force);
      Quaternions.difference(orientation, goal, 0, false, toGoal);
      for (int d = 0; d < 3; d++) {
        double pull = force[d] + coupling[d];
        double scaled = spin[d] * duration;
        scaled += advance * Canonical.acceleration(toGoal[d], startToGoal[d], scaled, phase, pull);
        spin[d] = scaled / duration;
      }
      Quaternions.turn(orientation, spin, advance * duration, 0, orientation);
      progress += advance;
    }
  }

  /** From 0 at the start to 1 at the end, and on while the run rests at its goal. */
  public double progress() {
    return progress;
  }

  /** Enters at any phase; the orientation and the angular velocity stay as they are. */
  public void setProgress(double share) {
    progress = share;
  }

  /** Plays the rest as if the whole took this long [s]. The path stays, and the speed changes. */
  public void setDuration(double seconds) {
    double faster = duration / Canonical.checkedDuration(seconds);
    for (int d = 0; d < 3; d++) {
      spin[d] *= faster;
    }
    duration = seconds;
  }

  public Rotation orientation() {
    return Rotation.of(orientation, 0);
  }

  /** Puts the run elsewhere, as when it is entered from where a robot is. */
  public void setOrientation(Rotation now) {
    replace(orientation, now);
  }

  /** Moves the goal. The run keeps its way round, whatever the quaternion's sign. */
  public void setGoal(Rotation newGoal) {
    replace(goal, newGoal);
    Quaternions.difference(start, goal, 0, false, startToGoal);
  }

  /** A writable view [rad/s]. */
  public double[] angularVelocity() {
    return spin;
  }

  /** A writable view of the coupling term over the stiffness [rad]. */
  public double[] coupling() {
    return coupling;
  }

  private void replace(double[] quaternion, Rotation rotation) {
    rotation.copyTo(given, 0);
    Quaternions.align(given, quaternion);
    System.arraycopy(given, 0, quaternion, 0, 4);
  }
}

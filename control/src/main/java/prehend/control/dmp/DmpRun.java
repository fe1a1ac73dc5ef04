package prehend.control.dmp;

/** A {@link Dmp} in motion. The arrays are views, and may be written to between steps. */
public final class DmpRun {
  private final Forcing forcing;
  private final double[] start;
  private final double[] goal;
  private final double[] position;
  private final double[] velocity;
  private final double[] coupling;
  private final double[] force;
  private double duration;
  private double progress;

  DmpRun(Dmp dmp) {
    forcing = dmp.forcing;
    duration = dmp.duration();
    start = dmp.start();
    goal = dmp.goal();
    position = dmp.start();
    velocity = new double[start.length];
    coupling = new double[start.length];
    force = new double[start.length];
  }

  /** Advances by a time [s] of any length. */
  public void step(double seconds) {
    int steps = Canonical.steps(seconds / duration);
    double advance = seconds / duration / steps;
    for (int i = 0; i < steps; i++) {
      double phase = Canonical.phase(progress);
      forcing.evaluate(progress, phase, force);
      for (int d = 0; d < position.length; d++) {
        double scaled = velocity[d] * duration;
        double toGoal = goal[d] - position[d];
        double pull = force[d] + coupling[d];
        scaled += advance * Canonical.acceleration(toGoal, goal[d] - start[d], scaled, phase, pull);
        position[d] += advance * scaled;
        velocity[d] = scaled / duration;
      }
      progress += advance;
    }
  }

  /** From 0 at the start to 1 at the end, and on while the run rests at its goal. */
  public double progress() {
    return progress;
  }

  /** Enters at any phase; the position and the velocity stay as they are. */
  public void setProgress(double share) {
    progress = share;
  }

  /** Plays the rest as if the whole took this long [s]. The path stays, and the speed changes. */
  public void setDuration(double seconds) {
    double faster = duration / Canonical.checkedDuration(seconds);
    for (int d = 0; d < velocity.length; d++) {
      velocity[d] *= faster;
    }
    duration = seconds;
  }

  public double[] position() {
    return position;
  }

  /** Per second. */
  public double[] velocity() {
    return velocity;
  }

  /** The x₀ of the equations. To start elsewhere, write both this and the position. */
  public double[] start() {
    return start;
  }

  public double[] goal() {
    return goal;
  }

  /** The coupling term over the stiffness: held constant, it shifts the path by its value. */
  public double[] coupling() {
    return coupling;
  }
}

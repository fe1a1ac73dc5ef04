package prehend.worlds.internal.blocks;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import prehend.sim.Simulation;
import prehend.worlds.Verdict;
import prehend.worlds.internal.blocks.program.Arrangement;
import prehend.worlds.internal.blocks.program.Objective;

/**
 * Disturbs a scene once, while the robot pauses after its first or second move. If nothing can be
 * done then, it waits for the next pause.
 */
final class BetweenMoves implements Perturber {
  private static final double PAUSED_JOINT_SPEED = 0.03;

  private final TrueScene truth;
  private final Objective objective;
  private final Mischief mischief;
  private int movesToWait;
  private boolean robotHasTouched;
  private double begunAt = Double.NaN;
  private Runnable begun = this::awaitPause;

  BetweenMoves(TrueScene truth, Objective objective, RandomGenerator random, Mischief mischief) {
    this.truth = truth;
    this.objective = objective;
    this.mischief = mischief;
    movesToWait = random.nextInt(1, 3);
  }

  /** Adds the metric {@code perturbedAt}, if there has been a chance. */
  @Override
  public Verdict addTo(Verdict verdict) {
    return Double.isNaN(begunAt) ? verdict : verdict.with("perturbedAt", begunAt);
  }

  @Override
  public void run() {
    begun.run();
  }

  private void awaitPause() {
    if (truth.blocks().stream().anyMatch(truth::touchesRobot)) {
      robotHasTouched = true;
    } else if (robotHasTouched && robotPausesClearOfThePiles()) {
      robotHasTouched = false;
      movesToWait--;
      Arrangement scene = Arrangement.of(truth.placed());
      if (movesToWait <= 0 || objective.isMetBy(scene)) {
        mischief.begin(scene).ifPresent(this::begin);
      }
    }
  }

  private void begin(Runnable disturbance) {
    begun = disturbance;
    begunAt = truth.simulation().time();
  }

  private boolean robotPausesClearOfThePiles() {
    Simulation simulation = truth.simulation();
    return Arrays.stream(simulation.jointVelocities())
            .allMatch(speed -> Math.abs(speed) < PAUSED_JOINT_SPEED)
        && truth.placed().stream().noneMatch(truth::isNearRobot);
  }

  /** Something that an outsider does to the piles. */
  @FunctionalInterface
  interface Mischief {
    /** What to do in each physics step from now on; empty if this scene offers no chance. */
    Optional<Runnable> begin(Arrangement scene);
  }
}

package prehend.learning.planning.internal;

import java.util.random.RandomGenerator;

/** Chance as it really is. */
public final class Dice implements Chance {
  private final RandomGenerator random;
  private double earned;

  public Dice(RandomGenerator random) {
    this.random = random;
  }

  @Override
  public int choose(Choice choice) {
    return choice.draw(random);
  }

  @Override
  public void earn(double reward) {
    earned += reward;
  }

  /** What was earned since the last call. */
  public double collect() {
    double sum = earned;
    earned = 0;
    return sum;
  }
}

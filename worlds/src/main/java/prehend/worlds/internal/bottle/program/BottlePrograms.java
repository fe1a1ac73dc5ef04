package prehend.worlds.internal.bottle.program;

import prehend.learning.asm.AsmModel;
import prehend.worlds.World;

/** The program of both bottle worlds: skill memories in a robot with two hands. */
public final class BottlePrograms {
  private BottlePrograms() {}

  /** See {@link TwoHands} for {@code holdsCap}. Unmonitored, the program is a blind replay. */
  public static World.Programs of(AsmModel model, boolean holdsCap, boolean monitored) {
    return (robot, journal, seed) -> {
      TwoHands body = new TwoHands(robot, journal, holdsCap);
      return monitored
          ? model.executive(body, robot.period(), journal)
          : model.blindReplay(body, robot.period(), journal);
    };
  }
}

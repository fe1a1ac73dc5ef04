package prehend.worlds.internal.bottle.program;

import prehend.learning.asm.AsmExecutive;
import prehend.learning.asm.AsmModel;
import prehend.worlds.World;

/** The program of both bottle worlds: skill memories in a robot with two hands. */
public final class BottlePrograms {
  private BottlePrograms() {}

  /** See {@link TwoHands} for {@code holdsCap}, and {@link AsmExecutive} for {@code monitored}. */
  public static World.Programs of(AsmModel model, boolean holdsCap, boolean monitored) {
    return (robot, journal, seed) ->
        new AsmExecutive(
            model, new TwoHands(robot, journal, holdsCap), robot.period(), journal, monitored);
  }
}

package prehend.worlds.internal.sorting;

import prehend.sim.Simulation;
import prehend.worlds.Referee;
import prehend.worlds.Stage;

/** One trial's true scene, with how to judge it and how a teacher would do its task. */
public interface Setup extends Referee {
  Simulation simulation();

  void demonstrate(Demonstrator demonstrator);

  default Stage stage() {
    return new Stage(simulation(), this);
  }
}

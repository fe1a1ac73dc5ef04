package prehend.worlds.sorting;

import prehend.sim.Simulation;
import prehend.worlds.Referee;

/** One trial's true scene, with how to judge it and how a teacher would do its task. */
public interface Setup extends Referee {
  Simulation simulation();

  void demonstrate(Demonstrator demonstrator);
}

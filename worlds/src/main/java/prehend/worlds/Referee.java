package prehend.worlds;

/** Judges a trial from the simulator's true state. */
@FunctionalInterface
public interface Referee {
  /** Called once, after the program has ended. It may let the scene come to rest first. */
  Verdict judge();
}

package prehend.learning.planning.internal;

/** Decides how an action turns out, and hears what it pays. */
public interface Chance {
  /** The branch that happens. */
  int choose(Choice choice);

  void earn(double reward);
}

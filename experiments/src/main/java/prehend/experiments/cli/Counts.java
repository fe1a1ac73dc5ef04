package prehend.experiments.cli;

import prehend.core.io.InputException;

/** Checks the options that say how many. */
final class Counts {
  private Counts() {}

  /** Gives back a count from 1 to the most, and refuses any other. */
  static int require(String option, int count, int most) {
    if (count < 1 || count > most) {
      throw new InputException(option + " cannot be " + count, "Give a number from 1 to " + most);
    }
    return count;
  }
}

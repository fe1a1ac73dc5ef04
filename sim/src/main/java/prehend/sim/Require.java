package prehend.sim;

import prehend.core.io.InputException;

/** Checks of the numbers that describe a scene. Each gives its number back. */
final class Require {
  private Require() {}

  /** Infinity passes. */
  static double positive(String what, double value) {
    return check(value > 0, what, value, "a number above 0");
  }

  static double finitePositive(String what, double value) {
    return check(value > 0 && Double.isFinite(value), what, value, "a finite number above 0");
  }

  static double notNegative(String what, double value) {
    return check(value >= 0 && Double.isFinite(value), what, value, "a finite number of 0 or more");
  }

  private static double check(boolean holds, String what, double value, String wanted) {
    if (!holds) {
      throw new InputException(what + " is " + value, "Give " + wanted);
    }
    return value;
  }
}

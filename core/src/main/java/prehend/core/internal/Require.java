package prehend.core.internal;

import prehend.core.io.InputException;

/** Checks of the numbers that describe a scene or a robot. Each gives its number back. */
public final class Require {
  private Require() {}

  /** Infinity passes. */
  public static double positive(String what, double value) {
    return check(value > 0, what, value, "a number above 0");
  }

  public static double finitePositive(String what, double value) {
    return check(value > 0 && Double.isFinite(value), what, value, "a finite number above 0");
  }

  public static double notNegative(String what, double value) {
    return check(value >= 0 && Double.isFinite(value), what, value, "a finite number of 0 or more");
  }

  private static double check(boolean holds, String what, double value, String wanted) {
    if (!holds) {
      throw new InputException(what + " is " + value, "Give " + wanted);
    }
    return value;
  }
}

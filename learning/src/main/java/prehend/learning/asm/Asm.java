package prehend.learning.asm;

import prehend.control.dmp.HandPrimitive;

/** One associative skill memory: a movement, what it feels like, and what counts as failure. */
record Asm(String name, HandPrimitive movement, StateClassifier states, Thresholds thresholds) {
  /** States and decisions a second. */
  static final double RATE = 30;

  static int stateCount(double duration) {
    return (int) Math.round(duration * RATE) + 1;
  }

  /** A state's place in the movement, from 0 to 1. */
  double progress(int state) {
    return state / (states.stateCount() - 1.0);
  }
}

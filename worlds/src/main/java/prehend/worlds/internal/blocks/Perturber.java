package prehend.worlds.internal.blocks;

import prehend.worlds.Verdict;

/** Runs in each physics step to disturb a trial once, and tells afterwards whether it did. */
interface Perturber extends Runnable {
  Verdict addTo(Verdict verdict);
}

package prehend.viewer.internal;

import java.util.function.IntPredicate;

/**
 * One run on show.
 *
 * @param graspable which of the film's props the mouse may take hold of
 * @param guided whether a drag leads the arm's tool, where otherwise it pushes
 */
record Screening(Playhead playhead, IntPredicate graspable, boolean guided) {
  Film film() {
    return playhead.film;
  }
}

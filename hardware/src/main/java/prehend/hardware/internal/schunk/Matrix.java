package prehend.hardware.internal.schunk;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import prehend.core.sensor.TactileArray;

/**
 * The cells of one tactile matrix, and how they cover a model's pad. The pad's rows lie along the
 * matrix's x. Where the two grids differ, forces are shared by area, so their sum is kept.
 *
 * @param first the place of its first cell in a frame
 */
record Matrix(int first, int cellsX, int cellsY, TactileArray pad) {
  /** The built-in model's pads, in the order of the matrices. */
  static final List<String> PADS =
      List.of(
          "finger2_proximal",
          "finger2_distal",
          "thumb_proximal",
          "thumb_distal",
          "finger1_proximal",
          "finger1_distal");

  int end() {
    return first + cellsX * cellsY;
  }

  /** The pad's values, from a value for each cell of a frame. */
  double[] toPad(IntToDoubleFunction cells) {
    return regrid(
        (x, y) -> cells.applyAsDouble(first + y * cellsX + x),
        cellsX,
        cellsY,
        pad.rows(),
        pad.columns());
  }

  /** A value for each of its cells, in the order of a frame. */
  double[] fromPad(double[] values) {
    return regrid(
        (column, row) -> values[row * pad.columns() + column],
        pad.columns(),
        pad.rows(),
        cellsY,
        cellsX);
  }

  /** A grid's second index runs fastest in the result. */
  private static double[] regrid(Grid from, int slow, int fast, int newSlow, int newFast) {
    double[] values = new double[newSlow * newFast];
    for (int cell = 0; cell < slow * fast; cell++) {
      int line = cell / fast;
      int place = cell % fast;
      double value = from.at(line, place);
      for (int i = 0; i < values.length && value != 0; i++) {
        values[i] +=
            value
                * share(line, slow, i / newFast, newSlow)
                * share(place, fast, i % newFast, newFast);
      }
    }
    return values;
  }

  /** How much of one part of a line lies within a part of another division of it. */
  private static double share(int part, int parts, int other, int others) {
    int overlap =
        Math.min((part + 1) * others, (other + 1) * parts) - Math.max(part * others, other * parts);
    return Math.max(0, overlap) / (double) others;
  }

  @FunctionalInterface
  private interface Grid {
    double at(int line, int place);
  }
}

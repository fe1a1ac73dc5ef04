package prehend.control.aico;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A Gaussian message over a state, kept as the cost xᵀPx − 2pᵀx. In this form messages multiply by
 * adding, and one that says nothing is simply 0.
 */
final class Potential {
  final DMatrixRMaj precision;
  final DMatrixRMaj shift;

  Potential(int size) {
    precision = new DMatrixRMaj(size, size);
    shift = new DMatrixRMaj(size, 1);
  }

  static Potential[] array(int count, int size) {
    Potential[] potentials = new Potential[count];
    for (int i = 0; i < count; i++) {
      potentials[i] = new Potential(size);
    }
    return potentials;
  }

  void setSum(Potential first, Potential second) {
    CommonOps_DDRM.add(first.precision, second.precision, precision);
    CommonOps_DDRM.add(first.shift, second.shift, shift);
  }

  /** Adds the cost {@code weight} (x_i − centre_i)² for each i below {@code count}. */
  void pullTowards(double[] centre, int count, double weight) {
    for (int i = 0; i < count; i++) {
      pull(i, centre[i], weight);
    }
  }

  void pull(int index, double centre, double weight) {
    precision.data[index * precision.numCols + index] += weight;
    shift.data[index] += weight * centre;
  }
}

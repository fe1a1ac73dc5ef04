package prehend.control.aico;

import org.ejml.data.DMatrixRMaj;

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

  void set(Potential other) {
    precision.setTo(other.precision);
    shift.setTo(other.shift);
  }

  void setSum(Potential first, Potential second) {
    add(first.precision.data, second.precision.data, precision.data);
    add(first.shift.data, second.shift.data, shift.data);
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

  /** Overwrites {@code out} with p − Px. The size of a state is even. */
  void slopeAt(double[] state, double[] out) {
    double[] matrix = precision.data;
    int size = out.length;
    for (int row = 0; row < size; row += 2) {
      double upper = shift.data[row];
      double lower = shift.data[row + 1];
      for (int k = 0; k < size; k++) {
        upper -= matrix[size * row + k] * state[k];
        lower -= matrix[size * row + size + k] * state[k];
      }
      out[row] = upper;
      out[row + 1] = lower;
    }
  }

  /** Subtracts YYᵀ from P and Yy from p, given the rows of Y and then y, in blocks of 2 × 2. */
  void subtractProducts(double[][] rows) {
    int size = rows.length - 1;
    for (int i = 0; i < size; i += 2) {
      double[] a = rows[i];
      double[] b = rows[i + 1];
      for (int j = 0; j <= i; j += 2) {
        double[] c = rows[j];
        double[] d = rows[j + 1];
        double ac = 0;
        double ad = 0;
        double bc = 0;
        double bd = 0;
        for (int k = 0; k < a.length; k++) {
          ac += a[k] * c[k];
          ad += a[k] * d[k];
          bc += b[k] * c[k];
          bd += b[k] * d[k];
        }
        subtract(i, j, ac);
        subtract(i + 1, j, bc);
        subtract(i + 1, j + 1, bd);
        if (j < i) {
          subtract(i, j + 1, ad);
        }
      }
      shift.data[i] -= Cholesky.dot(a, rows[size], a.length);
      shift.data[i + 1] -= Cholesky.dot(b, rows[size], b.length);
    }
  }

  private void subtract(int row, int column, double value) {
    double rest = precision.data[row * precision.numCols + column] - value;
    precision.data[row * precision.numCols + column] = rest;
    precision.data[column * precision.numCols + row] = rest;
  }

  private static void add(double[] first, double[] second, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = first[i] + second[i];
    }
  }
}

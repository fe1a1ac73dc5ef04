package prehend.learning.clustering;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.ml.clustering.Cluster;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.clustering.MultiKMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import prehend.core.io.InputException;

/**
 * Spectral clustering as in section III-C of Su et al. (2018): a squared exponential kernel K, the
 * Laplacian L = I − D⁻¹K, and k-means on its first eigenvectors. The number of clusters is where
 * the gap in L's eigenvalues is widest, summed over three kernel widths.
 */
public final class SpectralClustering {
  /** The work grows with the cube of this. */
  static final int MOST_POINTS = 2000;

  private static final double[] OTHER_WIDTHS = {0.7, 1.4};
  private static final int RESTARTS = 10;
  private static final int MOST_ITERATIONS = 100;

  private record Embedded(int index, double[] point) implements Clusterable {
    @Override
    public double[] getPoint() {
      return point;
    }
  }

  private SpectralClustering() {}

  /**
   * Each point's cluster; clusters are numbered from 0 in the order of their first points.
   *
   * @param points at most 2000
   * @param distance in units of the kernel's width
   * @param seed of k-means
   */
  public static <T> int[] of(
      List<T> points, ToDoubleBiFunction<T, T> distance, int mostClusters, long seed) {
    if (mostClusters < 1) {
      throw new IllegalArgumentException("allow at least one cluster, got " + mostClusters);
    }
    int n = points.size();
    if (n > MOST_POINTS) {
      throw new InputException(
          "cannot cluster " + n + " points; the limit is " + MOST_POINTS, "Give fewer");
    }
    if (n < 2) {
      return new int[n];
    }
    DMatrixRMaj distances = new DMatrixRMaj(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        double value = distance.applyAsDouble(points.get(i), points.get(j));
        if (Double.isNaN(value)) {
          throw new IllegalArgumentException("points " + j + " and " + i + " have no distance");
        }
        distances.set(i, j, value);
        distances.set(j, i, value);
      }
    }
    Spectrum spectrum = new Spectrum(distances, 1, true);
    double[] sum = spectrum.eigenvalues();
    for (double width : OTHER_WIDTHS) {
      sum = MathArrays.ebeAdd(sum, new Spectrum(distances, width, false).eigenvalues());
    }
    return kMeans(spectrum.embedding(widestGap(sum, mostClusters)), seed);
  }

  private static int widestGap(double[] eigenvalues, int mostClusters) {
    int best = 1;
    for (int k = 2; k <= Math.min(mostClusters, eigenvalues.length - 1); k++) {
      if (eigenvalues[k] - eigenvalues[k - 1] > eigenvalues[best] - eigenvalues[best - 1]) {
        best = k;
      }
    }
    return best;
  }

  private static int[] kMeans(double[][] rows, long seed) {
    List<Embedded> embedded =
        IntStream.range(0, rows.length).mapToObj(i -> new Embedded(i, rows[i])).toList();
    var once =
        new KMeansPlusPlusClusterer<Embedded>(
            rows[0].length, MOST_ITERATIONS, new EuclideanDistance(), new Well19937c(seed));
    List<List<Embedded>> clusters =
        new MultiKMeansPlusPlusClusterer<>(once, RESTARTS)
            .cluster(embedded).stream()
                .map(Cluster::getPoints)
                .filter(members -> !members.isEmpty())
                .sorted(Comparator.comparingInt(members -> members.get(0).index))
                .toList();
    int[] labels = new int[rows.length];
    for (int label = 0; label < clusters.size(); label++) {
      for (Embedded member : clusters.get(label)) {
        labels[member.index] = label;
      }
    }
    return labels;
  }

  /** Decomposes the symmetric I − D^-½ K D^-½, which has L's eigenvalues. */
  private static final class Spectrum {
    private final EigenDecomposition_F64<DMatrixRMaj> eigen;

    private final int[] ascending;

    Spectrum(DMatrixRMaj distances, double width, boolean withVectors) {
      int n = distances.numRows;
      DMatrixRMaj matrix = distances.copy();
      Arrays.setAll(matrix.data, i -> Math.exp(-Math.pow(matrix.data[i] / width, 2) / 2));
      double[] rootDegrees =
          Arrays.stream(CommonOps_DDRM.sumRows(matrix, null).data).map(Math::sqrt).toArray();
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          matrix.set(i, j, (i == j ? 1 : 0) - matrix.get(i, j) / (rootDegrees[i] * rootDegrees[j]));
        }
      }
      eigen = DecompositionFactory_DDRM.eig(n, withVectors, true);
      if (!eigen.decompose(matrix)) {
        throw new IllegalStateException("the Laplacian's eigenvalues did not converge");
      }
      ascending =
          IntStream.range(0, n)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> eigen.getEigenvalue(i).real))
              .mapToInt(i -> i)
              .toArray();
    }

    /** Ascending, and followed by the 1 of a perfect cluster so that each point may be its own. */
    double[] eigenvalues() {
      return DoubleStream.concat(
              Arrays.stream(ascending).mapToDouble(i -> eigen.getEigenvalue(i).real),
              DoubleStream.of(1))
          .toArray();
    }

    double[][] embedding(int size) {
      double[][] rows = new double[ascending.length][size];
      for (int k = 0; k < size; k++) {
        DMatrixRMaj vector = Objects.requireNonNull(eigen.getEigenVector(ascending[k]));
        for (int i = 0; i < rows.length; i++) {
          rows[i][k] = vector.get(i);
        }
      }
      // With unit rows D^-½ cancels, and a large cluster does not shrink toward the origin.
      for (double[] row : rows) {
        double norm = MathArrays.safeNorm(row);
        MathArrays.scaleInPlace(norm > 0 ? 1 / norm : 0, row);
      }
      return rows;
    }
  }
}

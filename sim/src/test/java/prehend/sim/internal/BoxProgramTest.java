package prehend.sim.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoxProgramTest {
  private static final int SIZE = 12;

  /** The first guess is the last problem's answer, which has nothing to do with this one. */
  @Test
  void agreesWithCoordinateDescentFromAnyGuess() {
    Random random = new Random(1);
    BoxProgram program = new BoxProgram(SIZE);
    BoxProgram.Point point = new BoxProgram.Point(SIZE);
    for (int trial = 0; trial < 300; trial++) {
      randomise(program, random);
      assertThat(program.solve(IntStream.range(0, SIZE).toArray(), SIZE, point)).isTrue();
      assertThat(point.values).containsExactly(descend(program), within(1e-7));
    }
  }

  private static void randomise(BoxProgram program, Random random) {
    double[][] root = new double[SIZE][];
    for (int i = 0; i < SIZE; i++) {
      root[i] = random.doubles(5, -1, 1).toArray();
      for (int j = 0; j <= i; j++) {
        double entry = i == j ? 0.05 : 0;
        for (int k = 0; k < 5; k++) {
          entry += root[i][k] * root[j][k];
        }
        program.matrix[i][j] = entry;
        program.matrix[j][i] = entry;
      }
      program.target[i] = random.nextGaussian();
      program.lower[i] = new double[] {0, -1, Double.NEGATIVE_INFINITY}[random.nextInt(3)];
      program.upper[i] = new double[] {0, 2, Double.POSITIVE_INFINITY}[random.nextInt(3)];
    }
    program.matrixChanged();
  }

  private static double[] descend(BoxProgram program) {
    double[] x = new double[SIZE];
    for (int update = 0; update < 3000 * SIZE; update++) {
      int i = update % SIZE;
      double slope = -program.target[i];
      for (int j = 0; j < SIZE; j++) {
        slope += program.matrix[i][j] * x[j];
      }
      double best = x[i] - slope / program.matrix[i][i];
      x[i] = Math.max(program.lower[i], Math.min(program.upper[i], best));
    }
    return x;
  }
}

package prehend.learning.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gaussian mixture regression: the other dimensions of a mixture, given its first. */
public record MixtureRegression(List<Component> components) {
  private static final double NEGLIGIBLE = 1e-12;

  /** Takes at least one component; all have the same outputs. */
  public MixtureRegression {
    components = List.copyOf(components);
    if (components.stream().map(component -> component.mean.length).distinct().count() != 1) {
      throw new IllegalArgumentException("a regression needs components of one size");
    }
  }

  /** The mixture's dimension 0 is the input, and dimension d + 1 is output d. */
  public static MixtureRegression of(GaussianMixture mixture) {
    List<Component> components = new ArrayList<>();
    for (int k = 0; k < mixture.size(); k++) {
      double[][] joint = mixture.covariances[k];
      int size = joint.length - 1;
      double[] slope = new double[size];
      double[][] covariance = new double[size][size];
      for (int row = 0; row < size; row++) {
        slope[row] = joint[row + 1][0] / joint[0][0];
        for (int column = 0; column < size; column++) {
          covariance[row][column] =
              joint[row + 1][column + 1] - joint[row + 1][0] * joint[column + 1][0] / joint[0][0];
        }
      }
      double[] mean = Arrays.copyOfRange(mixture.means[k], 1, size + 1);
      components.add(
          new Component(
              mixture.weights[k],
              mixture.means[k][0],
              Math.sqrt(joint[0][0]),
              mean,
              slope,
              covariance));
    }
    return new MixtureRegression(components);
  }

  /**
   * Overwrites the mean and covariance of the outputs at an input. The covariance holds the spread
   * between components too, so it grows where they hand over.
   */
  public void predict(double input, double[] mean, double[][] covariance) {
    int outputs = components.get(0).mean.length;
    if (mean.length != outputs || covariance.length != outputs) {
      throw new IllegalArgumentException("the mean and the covariance must be of size " + outputs);
    }
    double[] shares = shares(input);
    Arrays.fill(mean, 0);
    Arrays.stream(covariance).forEach(row -> Arrays.fill(row, 0));
    for (int k = 0; k < shares.length; k++) {
      for (int d = 0; shares[k] > NEGLIGIBLE && d < mean.length; d++) {
        mean[d] += shares[k] * components.get(k).at(input, d);
      }
    }
    double[] offset = new double[mean.length];
    for (int k = 0; k < shares.length; k++) {
      Component component = components.get(k);
      for (int row = 0; shares[k] > NEGLIGIBLE && row < mean.length; row++) {
        offset[row] = component.at(input, row) - mean[row];
        for (int column = 0; column <= row; column++) {
          covariance[row][column] +=
              shares[k] * (component.covariance[row][column] + offset[row] * offset[column]);
          covariance[column][row] = covariance[row][column];
        }
      }
    }
  }

  /** The regression whose components keep only a share, from 0 to 1, of each correlation. */
  public MixtureRegression shrunk(double kept) {
    if (!(kept >= 0 && kept <= 1)) {
      throw new IllegalArgumentException("the share must be from 0 to 1, got " + kept);
    }
    List<Component> shrunk = new ArrayList<>();
    for (Component old : components) {
      Component copy =
          new Component(old.weight, old.centre, old.width, old.mean, old.slope, old.covariance);
      for (double[] row : copy.covariance) {
        for (int column = 0; column < row.length - 1; column++) {
          row[column] *= kept;
        }
      }
      shrunk.add(copy);
    }
    return new MixtureRegression(shrunk);
  }

  private double[] shares(double input) {
    double[] shares = new double[components.size()];
    for (int k = 0; k < shares.length; k++) {
      Component component = components.get(k);
      double z = (input - component.centre) / component.width;
      shares[k] = component.logPeak - z * z / 2;
    }
    Softmax.normalise(shares, Double.POSITIVE_INFINITY);
    return shares;
  }

  /** One Gaussian, as a line through its mean and the covariance about that line. */
  public static final class Component {
    private final double weight;
    private final double centre;
    private final double width;
    private final double logPeak;
    private final double[] mean;
    private final double[] slope;
    private final double[][] covariance;

    /**
     * Copies the arrays.
     *
     * @param centre the input's mean
     * @param width the input's standard deviation
     * @param covariance only its lower triangle is read
     */
    public Component(
        double weight,
        double centre,
        double width,
        double[] mean,
        double[] slope,
        double[][] covariance) {
      if (!(weight > 0 && width > 0)
          || slope.length != mean.length
          || covariance.length != mean.length) {
        throw new IllegalArgumentException(
            "a component needs a weight and a width above 0, and a mean, a slope and a covariance of one size");
      }
      this.weight = weight;
      this.centre = centre;
      this.width = width;
      this.logPeak = Math.log(weight / width);
      this.mean = mean.clone();
      this.slope = slope.clone();
      this.covariance = new double[mean.length][];
      Arrays.setAll(this.covariance, row -> Arrays.copyOf(covariance[row], row + 1));
    }

    /** Its share of the mixture. */
    public double weight() {
      return weight;
    }

    /** The input's mean. */
    public double centre() {
      return centre;
    }

    /** The input's standard deviation. */
    public double width() {
      return width;
    }

    /** An output's mean at the centre. */
    public double mean(int output) {
      return mean[output];
    }

    /** How much an output rises with each unit of the input. */
    public double slope(int output) {
      return slope[output];
    }

    /** Of two outputs about their lines. */
    public double covariance(int row, int column) {
      return covariance[Math.max(row, column)][Math.min(row, column)];
    }

    private double at(double input, int output) {
      return mean[output] + slope[output] * (input - centre);
    }
  }
}

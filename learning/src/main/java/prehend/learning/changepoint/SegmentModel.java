package prehend.learning.changepoint;

/**
 * What a segment is believed to look like: a straight line in each channel, with correlated
 * Gaussian noise. Line and covariance have a normal-inverse-Wishart prior, so a sample's predictive
 * is a multivariate Student-t. All figures are for channels scaled to variance 1. It is immutable;
 * start from {@link #DEFAULT}.
 */
public final class SegmentModel {
  /** A vague prior that suits robot signals and other time series alike. */
  public static final SegmentModel DEFAULT = new SegmentModel(100, 0.5, 0.1, 10, 0.15);

  /** A slope weight that no data can outweigh. */
  private static final double LEVEL_ONLY = 1e30;

  final double expectedLength;
  final double scatter;
  final double levelWeight;
  final double slopeWeight;
  final double resolution;

  private SegmentModel(
      double expectedLength,
      double scatter,
      double levelWeight,
      double slopeWeight,
      double resolution) {
    if (!Double.isFinite(expectedLength + scatter + levelWeight + slopeWeight + resolution)
        || expectedLength <= 1
        || Math.min(scatter, Math.min(levelWeight, slopeWeight)) <= 0
        || resolution < 0) {
      throw new IllegalArgumentException(
          "a segment model needs a length > 1, a scatter and weights > 0 and a resolution ≥ 0, all finite");
    }
    this.expectedLength = expectedLength;
    this.scatter = scatter;
    this.levelWeight = levelWeight;
    this.slopeWeight = slopeWeight;
    this.resolution = resolution;
  }

  /** With another mean number of samples in a segment than 100. The hazard is its inverse. */
  public SegmentModel withExpectedLength(double samples) {
    return new SegmentModel(samples, scatter, levelWeight, slopeWeight, resolution);
  }

  /**
   * With another deviation that every sample is taken to have than 0.15. At 0, a channel that lies
   * perfectly still outweighs all others, and a smooth curve is cut ever finer.
   */
  public SegmentModel withResolution(double deviation) {
    return new SegmentModel(expectedLength, scatter, levelWeight, slopeWeight, deviation);
  }

  /**
   * With another prior.
   *
   * @param scatter the diagonal of Ψ, about the variance expected within a segment; by default 0.5
   * @param levelWeight κ₀: how many samples the prior's level of 0 is worth; by default 0.1
   * @param slopeWeight the same for its slope of 0; by default 10
   */
  public SegmentModel withPrior(double scatter, double levelWeight, double slopeWeight) {
    return new SegmentModel(expectedLength, scatter, levelWeight, slopeWeight, resolution);
  }

  /** With segments that neither rise nor fall. */
  public SegmentModel withoutTrend() {
    return withPrior(scatter, levelWeight, LEVEL_ONLY);
  }
}

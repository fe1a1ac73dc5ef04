package prehend.learning.changepoint;

/**
 * What a segment is believed to look like: a straight line in each channel, with correlated
 * Gaussian noise. Line and covariance have a normal-inverse-Wishart prior, so a sample's predictive
 * is a multivariate Student-t. All figures are for channels scaled to variance 1.
 *
 * @param expectedLength the mean number of samples in a segment; the hazard is its inverse
 * @param scatter the diagonal of the prior's Ψ; about the variance expected within a segment
 * @param levelWeight κ₀: how many samples the prior's level of 0 is worth
 * @param slopeWeight the same for its slope of 0; a huge one leaves segments level
 * @param resolution a deviation that every sample is taken to have. Without it a channel that lies
 *     perfectly still outweighs all others, and a smooth curve is cut ever finer
 */
public record SegmentModel(
    double expectedLength,
    double scatter,
    double levelWeight,
    double slopeWeight,
    double resolution) {
  /** A vague prior that suits robot signals and other time series alike. */
  public static final SegmentModel DEFAULT = new SegmentModel(100, 0.5, 0.1, 10, 0.15);

  public SegmentModel {
    boolean finite =
        Double.isFinite(expectedLength + scatter + levelWeight + slopeWeight + resolution);
    if (!finite
        || expectedLength <= 1
        || Math.min(scatter, Math.min(levelWeight, slopeWeight)) <= 0
        || resolution < 0) {
      throw new IllegalArgumentException(
          "a segment model needs a length > 1, a scatter and weights > 0 and a resolution ≥ 0, all finite");
    }
  }
}

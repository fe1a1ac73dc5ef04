package prehend.sim;

/**
 * Factors on a whole scene, to find out where a program breaks before a real robot does.
 *
 * @param mass on the mass of every free object
 * @param friction on the friction of every contact
 * @param noise on every sensor's noise
 * @param latency on every sensor's delay
 * @param calibration on every sensor's bias
 */
public record Randomisation(
    double mass, double friction, double noise, double latency, double calibration) {
  public static final Randomisation NONE = new Randomisation(1, 1, 1, 1, 1);

  public Randomisation {
    Require.finitePositive("the factor on mass", mass);
    Require.notNegative("the factor on friction", friction);
    Require.notNegative("the factor on noise", noise);
    Require.notNegative("the factor on latency", latency);
    Require.notNegative("the factor on calibration error", calibration);
  }
}

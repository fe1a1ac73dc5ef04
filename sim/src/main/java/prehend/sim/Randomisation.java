package prehend.sim;

import java.util.List;
import org.jspecify.annotations.Nullable;
import prehend.core.internal.Require;

/**
 * Factors on a whole scene, to find out where a program breaks before a real robot does. Immutable:
 * start from {@link #NONE}.
 */
public final class Randomisation {
  /** Every factor is 1. */
  public static final Randomisation NONE = new Randomisation(1, 1, 1, 1, 1);

  private final double mass;
  private final double friction;
  private final double noise;
  private final double latency;
  private final double calibration;

  private Randomisation(
      double mass, double friction, double noise, double latency, double calibration) {
    this.mass = Require.finitePositive("the factor on mass", mass);
    this.friction = Require.notNegative("the factor on friction", friction);
    this.noise = Require.notNegative("the factor on noise", noise);
    this.latency = Require.notNegative("the factor on latency", latency);
    this.calibration = Require.notNegative("the factor on calibration error", calibration);
  }

  /** On the mass of every free object. */
  public double mass() {
    return mass;
  }

  /** On the friction of every contact. */
  public double friction() {
    return friction;
  }

  /** On every sensor's noise. */
  public double noise() {
    return noise;
  }

  /** On every sensor's delay. */
  public double latency() {
    return latency;
  }

  /** On every sensor's bias, and on the errors of cameras' poses and of transmissions. */
  public double calibration() {
    return calibration;
  }

  public Randomisation withMass(double factor) {
    return new Randomisation(factor, friction, noise, latency, calibration);
  }

  public Randomisation withFriction(double factor) {
    return new Randomisation(mass, factor, noise, latency, calibration);
  }

  public Randomisation withNoise(double factor) {
    return new Randomisation(mass, friction, factor, latency, calibration);
  }

  public Randomisation withLatency(double factor) {
    return new Randomisation(mass, friction, noise, factor, calibration);
  }

  public Randomisation withCalibration(double factor) {
    return new Randomisation(mass, friction, noise, latency, factor);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Randomisation that && factors().equals(that.factors());
  }

  @Override
  public int hashCode() {
    return factors().hashCode();
  }

  @Override
  public String toString() {
    return "mass, friction, noise, latency and calibration times " + factors();
  }

  private List<Double> factors() {
    return List.of(mass, friction, noise, latency, calibration);
  }
}

package prehend.sim.internal.sensing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.sensor.BioTac;
import prehend.sim.Body;
import prehend.sim.Contact;
import prehend.sim.Simulation;
import prehend.sim.VirtualSensor;

/**
 * A BioTac's electrodes. Each contact thins the fluid beneath it, which bulges out everywhere else,
 * and its shear drags the skin so that fluid gathers ahead of it. The gains are choices, not a fit.
 */
final class BioTacSkin implements VirtualSensor {
  /** Electrodes 1 to 10 and 17 to 19 [mm]; 11 to 16 mirror 1 to 6. From biotac_force_net. */
  private static final double[][] SURVEYED = {
    {0.993, -4.855, -1.116},
    {-2.7, -3.513, -3.67},
    {-6.2, -3.513, -3.67},
    {-8, -4.956, -1.116},
    {-10.5, -3.513, -3.67},
    {-13.4, -4.956, -1.116},
    {4.763, 0, -2.33},
    {3.031, -1.95, -3.33},
    {3.031, 1.95, -3.33},
    {1.299, 0, -4.33},
    {-2.8, 0, -5.08},
    {-9.8, 0, -5.08},
    {-13.6, 0, -5.08}
  };

  private static final List<Vec3> ELECTRODES = electrodes();

  /** How far along the core a dent is felt [m]. */
  private static final double DENT_WIDTH = 0.006;

  /** [counts/N] */
  private static final double DENT_GAIN = 40;

  private static final double BULGE_GAIN = 6;
  private static final double SHEAR_GAIN = 45;

  /** The skin bottoms out on the core, so the response is A tanh(x / A) [counts]. */
  private static final double SATURATION = 1500;

  /** A random walk, as the fluid warms [counts/√s]. */
  private static final double DRIFT = 0.7;

  private static final double AT_REST = 2800;
  private static final double LARGEST_COUNT = 4095;

  private final Body link;
  private final RandomGenerator random;
  private final Vibration vibration;
  private final double driftPerFrame;
  private final double[] drift = new double[BioTac.ELECTRODES];

  BioTacSkin(BioTac sensor, Simulation simulation, RandomGenerator random) {
    this.random = random;
    link = simulation.link(sensor.link());
    vibration = new Vibration(sensor, simulation, random);
    driftPerFrame = DRIFT * simulation.randomisation().noise() / Math.sqrt(sensor.rate());
  }

  @Override
  public void measure(double[] values) {
    Arrays.fill(values, 0);
    Pose skinFromWorld = link.pose().inverse();
    List<Contact> contacts = link.contacts();
    for (Contact contact : contacts) {
      Vec3 shear = contact.force().minus(contact.normal().times(contact.normalForce()));
      press(
          skinFromWorld.transform(contact.point()),
          contact.normalForce(),
          skinFromWorld.orientation().rotate(shear),
          values);
    }
    for (int i = 0; i < drift.length; i++) {
      drift[i] += driftPerFrame * random.nextGaussian();
      values[i] = AT_REST + drift[i] + SATURATION * StrictMath.tanh(values[i] / SATURATION);
    }
    vibration.sample(contacts, values);
  }

  @Override
  public void condition(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.rint(Math.max(0, Math.min(LARGEST_COUNT, values[i])));
    }
  }

  private static void press(Vec3 point, double force, Vec3 shear, double[] values) {
    for (int i = 0; i < ELECTRODES.size(); i++) {
      Vec3 away = ELECTRODES.get(i).minus(point).times(1 / DENT_WIDTH);
      double nearness = Math.exp(-away.dot(away) / 2);
      values[i] +=
          force * (BULGE_GAIN - DENT_GAIN * nearness) + SHEAR_GAIN * nearness * shear.dot(away);
    }
  }

  private static List<Vec3> electrodes() {
    List<Vec3> places = new ArrayList<>();
    for (double[] millimetres : SURVEYED) {
      places.add(Vec3.of(millimetres, 0).times(1e-3));
    }
    places.addAll(10, places.stream().limit(6).map(p -> new Vec3(p.x(), -p.y(), p.z())).toList());
    return List.copyOf(places);
  }
}

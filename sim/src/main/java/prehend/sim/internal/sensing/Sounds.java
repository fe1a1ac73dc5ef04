package prehend.sim.internal.sensing;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import prehend.core.geometry.Vec3;
import prehend.core.model.RobotModel;
import prehend.core.sensor.Microphones;
import prehend.sim.Body;
import prehend.sim.Contact;
import prehend.sim.Simulation;
import prehend.sim.VirtualSensor;
import prehend.sim.internal.view.TrueScenery;

/**
 * Synthesises what microphones hear. A motor whines louder and higher as it turns faster, a body
 * rings when the load on it jumps, and sliding hisses with the power that friction takes. The
 * figures are plausible, not measured. Loudness is a share of full scale at one metre.
 */
final class Sounds implements VirtualSensor {
  private static final double WHINE_PER_SPEED = 0.01;
  private static final double WHINE_HERTZ_AT_REST = 150;
  private static final double WHINE_HERTZ_PER_JOINT = 25;
  private static final double WHINE_HERTZ_PER_SPEED = 400;
  private static final double RING_PER_NEWTON = 0.004;

  /** The pitch of a body of 1 kg; lighter ones ring higher. */
  private static final double RING_HERTZ = 700;

  private static final double LIGHTEST_KILOGRAMS = 0.01;

  /** A load that grows more slowly than this is a squeeze, not a blow [N/s]. */
  private static final double QUIET_LOADING = 30;

  private static final double HISS_PER_ROOT_WATT = 0.05;
  private static final double FADING_SECONDS = 0.015;
  private static final double NEAREST_METRES = 0.1;

  /** Tones stay below this share of the sample rate, so that none folds back. */
  private static final double HIGHEST_PITCH = 0.45;

  private final Microphones microphones;
  private final Simulation simulation;
  private final RandomGenerator random;
  private final List<Source> sources;
  private final double[] samples;
  private final double kept;
  private double lastReading;

  Sounds(Microphones microphones, Simulation simulation, RandomGenerator random) {
    this.microphones = microphones;
    this.simulation = simulation;
    this.random = random;
    sources = TrueScenery.bodies(simulation).stream().map(Source::new).toList();
    RobotModel model = simulation.description().model();
    for (int dof = 0; dof < model.dofCount(); dof++) {
      for (int link = 0; link < model.links().size(); link++) {
        if (model.parent(link) >= 0 && model.jointOf(link).equals(model.dofs().get(dof))) {
          sources.get(link).dof = dof;
        }
      }
    }
    samples = new double[microphones.samples()];
    kept = Math.exp(-1 / (FADING_SECONDS * microphones.sampleRate()));
    simulation.onStep(this::listen);
  }

  @Override
  public void measure(double[] values) {
    Arrays.fill(values, 0);
    double[] speeds = simulation.jointVelocities();
    for (Source source : sources) {
      Arrays.fill(samples, 0);
      source.play(speeds);
      Vec3 place = source.body.centreOfMass();
      for (int ear = 0; ear < microphones.positions().size(); ear++) {
        double distance = microphones.positions().get(ear).distanceTo(place);
        double gain = Microphones.FULL_SCALE / Math.max(distance, NEAREST_METRES);
        for (int i = 0; i < samples.length; i++) {
          values[ear * samples.length + i] += gain * samples[i];
        }
      }
    }
    lastReading = simulation.time();
  }

  @Override
  public void condition(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] =
          (int) Math.max(-Microphones.FULL_SCALE, Math.min(Microphones.FULL_SCALE, values[i]));
    }
  }

  private void listen() {
    double step = simulation.scene().step();
    int sample = (int) ((simulation.time() - step - lastReading) * microphones.sampleRate());
    List<Contact> contacts = simulation.contacts();
    for (Source source : sources) {
      source.feel(contacts, step, Math.max(0, Math.min(samples.length - 1, sample)));
    }
  }

  private double turn(double hertz) {
    return 2 * Math.PI * Math.min(hertz / microphones.sampleRate(), HIGHEST_PITCH);
  }

  /** A body, and what has happened to it since the last reading. */
  private final class Source {
    private final Body body;
    private final Voice whine = new Voice();
    private final Voice ring = new Voice();

    /** The joint that moves this link, or -1. */
    private int dof = -1;

    private double load;
    private double blow;
    private int blowAt;
    private double frictionJoules;

    Source(Body body) {
      this.body = body;
    }

    void feel(List<Contact> contacts, double step, int sample) {
      if (body.kind() == Body.Kind.FIXTURE) {
        return;
      }
      double now = 0;
      for (Contact contact : contacts) {
        if (contact.first() == body || contact.second() == body) {
          now += contact.normalForce();
          double friction = contact.force().cross(contact.normal()).norm();
          frictionJoules += friction * contact.slipSpeed() * step;
        }
      }
      double jump = now - load - QUIET_LOADING * step;
      if (jump > blow) {
        blow = jump;
        blowAt = sample;
      }
      load = now;
    }

    void play(double[] speeds) {
      if (dof >= 0) {
        double speed = Math.abs(speeds[dof]);
        double hertz =
            WHINE_HERTZ_AT_REST + WHINE_HERTZ_PER_JOINT * dof + WHINE_HERTZ_PER_SPEED * speed;
        whine.play(turn(hertz), WHINE_PER_SPEED * speed, kept, samples, 0, samples.length);
      }
      double pitch = turn(RING_HERTZ / StrictMath.cbrt(Math.max(body.mass(), LIGHTEST_KILOGRAMS)));
      ring.play(pitch, 0, kept, samples, 0, blowAt);
      ring.strike(RING_PER_NEWTON * blow);
      ring.play(pitch, 0, kept, samples, blowAt, samples.length);
      double hiss = HISS_PER_ROOT_WATT * Math.sqrt(frictionJoules * microphones.rate());
      for (int i = 0; hiss > 0 && i < samples.length; i++) {
        samples[i] += hiss * (random.nextDouble() - 0.5);
      }
      blow = 0;
      frictionJoules = 0;
    }
  }
}

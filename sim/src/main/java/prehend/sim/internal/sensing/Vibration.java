package prehend.sim.internal.sensing;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import prehend.core.model.RobotModel;
import prehend.core.sensor.BioTac;
import prehend.sim.Body;
import prehend.sim.Contact;
import prehend.sim.Simulation;

/**
 * What a BioTac's hydrophone hears: impacts ring in the fluid, sliding hisses and motors hum. A
 * held object passes on what happens to it. The physics is far slower than the sound, so the
 * waveform is synthesised from each frame's contacts.
 */
final class Vibration {
  private static final double MIDDLE_COUNT = 2048;

  /** Of the ringing [Hz] and [s]. */
  private static final double RING_FREQUENCY = 230;

  private static final double RING_TIME = 0.012;

  /** A load that changes by less in a frame is a push and no impact [N]. */
  private static final double GENTLE = 0.5;

  /** [counts/N] */
  private static final double IMPACT_GAIN = 60;

  /** By the root of the load times the speed of sliding [counts/√W]. */
  private static final double SLIDING_GAIN = 60;

  /** [counts s/rad], for the motor next to the sensor; each joint on the way halves it. */
  private static final double MOTOR_GAIN = 12;

  private static final double MOTOR_FREQUENCY = 410;

  private final Simulation simulation;
  private final RandomGenerator random;
  private final double sampleTime;
  private final double decay;

  /** How loudly each dof's motor is heard. */
  private final double[] audibility;

  private double lastLoad = Double.NaN;
  private double ring;
  private long samples;

  Vibration(BioTac sensor, Simulation simulation, RandomGenerator random) {
    this.simulation = simulation;
    this.random = random;
    sampleTime = 1 / (sensor.rate() * BioTac.VIBRATION_SAMPLES);
    decay = Math.exp(-sampleTime / RING_TIME);
    RobotModel model = simulation.description().model();
    audibility = new double[model.dofCount()];
    double gain = MOTOR_GAIN;
    for (int link = model.linkIndex(sensor.link()); link > 0; link = model.parent(link)) {
      if (model.jointOf(link).isIndependent()) {
        audibility[model.driveOf(link).dof()] = gain;
        gain /= 2;
      }
    }
  }

  /** Writes one frame's samples after the electrodes' values, given the skin's own contacts. */
  void sample(List<Contact> onSkin, double[] values) {
    double load = 0;
    double rubbing = 0;
    for (Contact contact : heard(onSkin)) {
      load += contact.normalForce();
      rubbing += contact.normalForce() * contact.slipSpeed();
    }
    double jolt = Math.abs(load - lastLoad);
    ring += jolt > GENTLE ? IMPACT_GAIN * (jolt - GENTLE) : 0;
    lastLoad = load;
    double hiss = SLIDING_GAIN * Math.sqrt(Math.max(0, rubbing));
    double hum = hum();
    for (int i = BioTac.ELECTRODES; i < values.length; i++) {
      double phase = 2 * Math.PI * sampleTime * samples++;
      values[i] =
          MIDDLE_COUNT
              + ring * Math.sin(RING_FREQUENCY * phase)
              + hum * Math.sin(MOTOR_FREQUENCY * phase)
              + hiss * random.nextGaussian();
      ring *= decay;
    }
  }

  private double hum() {
    double[] speeds = simulation.jointVelocities();
    double sum = 0;
    for (int dof = 0; dof < speeds.length; dof++) {
      sum += audibility[dof] * Math.abs(speeds[dof]);
    }
    return sum;
  }

  /** The skin's contacts, and those of the free objects that it touches with anything but links. */
  private static List<Contact> heard(List<Contact> onSkin) {
    List<Contact> heard = new ArrayList<>(onSkin);
    onSkin.stream()
        .map(Contact::first)
        .filter(body -> body.kind() == Body.Kind.OBJECT)
        .distinct()
        .flatMap(held -> held.contacts().stream())
        .filter(contact -> contact.first().kind() != Body.Kind.LINK)
        .forEach(heard::add);
    return heard;
  }
}

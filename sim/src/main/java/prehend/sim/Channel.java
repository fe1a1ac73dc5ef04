package prehend.sim;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.random.RandomGenerator;

/** The way from an ideal measurement to a reading: rate, trigger, noise, bias and delay. */
final class Channel {
  private record Sample(double time, double[] values) {}

  private final VirtualSensor sensor;
  private final ObjDoubleConsumer<double[]> receiver;
  private final RandomGenerator random;
  private final Metronome metronome;
  private final double[] noise;
  private final double[] bias;
  private final double delay;
  private final Deque<Sample> underWay = new ArrayDeque<>();
  private final Deque<double[]> spare = new ArrayDeque<>();
  private boolean triggered;

  /** What is measured, how often [Hz, or 0 for on demand] and how badly. */
  record Source(VirtualSensor sensor, int size, double rate, SensorErrors errors) {}

  /** The receiver gets each reading's values and the time at which they were measured. */
  Channel(
      Source source, Scene scene, RandomGenerator random, ObjDoubleConsumer<double[]> receiver) {
    this.sensor = source.sensor;
    this.receiver = receiver;
    this.random = random;
    Randomisation factors = scene.randomisation;
    metronome = new Metronome(source.rate);
    noise = repeated(source.errors.noise, source.size, factors.noise());
    bias = repeated(source.errors.bias, source.size, factors.calibration());
    for (int i = 0; i < bias.length; i++) {
      bias[i] *= bias[i] == 0 ? 0 : random.nextGaussian();
    }
    // Rounds the delay to the nearest step.
    delay = source.errors.delay * factors.latency() - scene.step() / 2;
  }

  /** The scene was still before time 0, so the first reading of a running sensor is there. */
  void start() {
    if (metronome.ticks(0)) {
      deliver(measure(0));
    }
  }

  void trigger() {
    triggered = true;
  }

  void update(double time) {
    if (metronome.ticks(time) || triggered) {
      underWay.add(measure(time));
      triggered = false;
    }
    while (!underWay.isEmpty() && underWay.element().time + delay <= time) {
      deliver(underWay.remove());
    }
  }

  private Sample measure(double time) {
    double[] values = spare.isEmpty() ? new double[noise.length] : spare.remove();
    sensor.measure(values);
    for (int i = 0; i < values.length; i++) {
      values[i] += bias[i] + (noise[i] == 0 ? 0 : noise[i] * random.nextGaussian());
    }
    sensor.condition(values);
    return new Sample(time, values);
  }

  private void deliver(Sample sample) {
    receiver.accept(sample.values, sample.time);
    spare.add(sample.values);
  }

  private static double[] repeated(List<Double> pattern, int size, double factor) {
    double[] values = new double[size];
    for (int i = 0; i < size && !pattern.isEmpty(); i++) {
      values[i] = factor * pattern.get(i % pattern.size());
    }
    return values;
  }
}

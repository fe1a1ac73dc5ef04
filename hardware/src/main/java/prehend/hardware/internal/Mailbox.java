package prehend.hardware.internal;

import prehend.core.robot.Observation;
import prehend.core.robot.Reading;
import prehend.core.robot.Sensor;

/** Carries a sensor's newest values from a device's thread to the control loop. */
public final class Mailbox {
  private final Sensor sensor;
  private final double delay;
  private final double[] values;
  private long count;
  private long arrival;

  /** Values are this old [s] when they arrive. */
  public Mailbox(Sensor sensor, double delay) {
    this.sensor = sensor;
    this.delay = delay;
    values = new double[sensor.size()];
  }

  /** Keeps a copy. */
  public synchronized void post(double[] newValues) {
    System.arraycopy(newValues, 0, values, 0, values.length);
    arrival = System.nanoTime();
    count++;
  }

  /** Updates the reading in an observation that does not have the newest values yet. */
  public synchronized void deliver(Observation observation) {
    Reading reading = observation.reading(sensor);
    if (reading.count() != count) {
      double measured = observation.time() - delay - (System.nanoTime() - arrival) / 1e9;
      reading.restore(measured < reading.time() ? reading.time() : measured, values, count);
    }
  }
}

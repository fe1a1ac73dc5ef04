package prehend.core.robot;

import java.util.LinkedHashMap;
import java.util.Map;
import prehend.core.io.Names;

/**
 * All that a program knows of the world in one cycle. The robot overwrites it in place: programs
 * only read it, and copy what they keep.
 */
public final class Observation {
  /** A sum of times may be off by this much [s]. */
  private static final double ROUNDING = 1e-9;

  private final double[] positions;
  private final double[] velocities;
  private final double[] torques;
  private final Map<String, Reading> readings = new LinkedHashMap<>();
  private double time;

  public Observation(RobotDescription robot) {
    positions = new double[robot.model().dofCount()];
    velocities = new double[positions.length];
    torques = new double[positions.length];
    robot.sensors().forEach(sensor -> readings.put(sensor.name(), new Reading(sensor.size())));
  }

  /** Seconds since the robot started: the only clock that a program may act on. */
  public double time() {
    return time;
  }

  /** Whether the clock has come to a time [s], allowing for the rounding of a sum. */
  public boolean hasReached(double seconds) {
    return time >= seconds - ROUNDING;
  }

  /** For robots: sets the clock. */
  public void setTime(double seconds) {
    time = seconds;
  }

  /** Measured joint positions, as a joint vector. */
  public double[] positions() {
    return positions;
  }

  /** Measured joint speeds, as a joint vector. */
  public double[] velocities() {
    return velocities;
  }

  /** The torques or forces that the drives exert, as a joint vector; 0 where unmeasured. */
  public double[] torques() {
    return torques;
  }

  public Reading reading(Sensor sensor) {
    Reading reading = readings.get(sensor.name());
    if (reading == null) {
      throw Names.unknown("sensor", sensor.name(), readings.keySet());
    }
    return reading;
  }
}

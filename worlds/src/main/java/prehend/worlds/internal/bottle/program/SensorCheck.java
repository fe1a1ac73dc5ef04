package prehend.worlds.internal.bottle.program;

import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import prehend.core.robot.Observation;
import prehend.core.robot.Reading;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;
import prehend.core.sensor.FiducialCameras;

/** Finds joints and sensors that read no number, and sensors that have fallen silent. */
final class SensorCheck {
  /** [s] */
  private static final double LONGEST_SILENCE = 0.5;

  private final RobotDescription robot;
  private double firstTime = Double.NaN;

  SensorCheck(RobotDescription robot) {
    this.robot = robot;
  }

  Optional<String> trouble(Observation observation) {
    firstTime = Double.isNaN(firstTime) ? observation.time() : firstTime;
    for (int dof = 0; dof < observation.positions().length; dof++) {
      if (!Double.isFinite(observation.positions()[dof])) {
        return Optional.of(
            "joint \"" + robot.model().dofs().get(dof).name() + "\" reads no number");
      }
    }
    for (Sensor sensor : robot.sensors()) {
      Reading reading = observation.reading(sensor);
      double last = reading.count() == 0 ? firstTime : reading.time();
      if (sensor.rate() > 0 && observation.time() - last > LONGEST_SILENCE) {
        return Optional.of("sensor \"" + sensor.name() + "\" is silent");
      }
      if (reading.count() > 0
          && !mayMiss(sensor)
          && !Double.isFinite(StatUtils.sum(reading.values()))) {
        return Optional.of("sensor \"" + sensor.name() + "\" reads no number");
      }
    }
    return Optional.empty();
  }

  /** A marker that is hidden has no number, and is no fault. */
  private static boolean mayMiss(Sensor sensor) {
    return sensor instanceof FiducialCameras;
  }
}

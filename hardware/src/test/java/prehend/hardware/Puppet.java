package prehend.hardware;

import java.util.Arrays;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.Observation;
import prehend.core.robot.Reading;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;

/** A robot without physics: it is wherever it was last sent, and senses what a test writes. */
public final class Puppet implements Robot {
  private final RobotDescription description;
  private final Observation observation;

  private volatile boolean sensing;

  public Puppet(RobotDescription description) {
    this.description = description;
    observation = new Observation(description);
    description
        .sensors()
        .forEach(sensor -> observation.reading(sensor).update(0, new double[sensor.size()]));
  }

  /** From now on each sensor repeats its values at its rate, or when it is triggered. */
  public void keepSensing() {
    sensing = true;
  }

  @Override
  public RobotDescription description() {
    return description;
  }

  @Override
  public Observation observe() {
    return observation;
  }

  @Override
  public Observation step(Command command) {
    double period = description.period();
    Arrays.fill(observation.velocities(), 0);
    for (int dof = 0; dof < command.dofCount(); dof++) {
      double before = observation.positions()[dof];
      if (command.mode(dof) == CommandMode.POSITION) {
        observation.positions()[dof] = command.value(dof);
      } else if (command.mode(dof) == CommandMode.VELOCITY) {
        observation.positions()[dof] += period * command.value(dof);
      }
      observation.torques()[dof] = command.mode(dof) == CommandMode.TORQUE ? command.value(dof) : 0;
      observation.velocities()[dof] = (observation.positions()[dof] - before) / period;
    }
    observation.setTime(observation.time() + period);
    for (Sensor sensor : description.sensors()) {
      Reading reading = observation.reading(sensor);
      boolean due = (observation.time() - reading.time()) * sensor.rate() > 0.99;
      if (sensing && (due || command.triggers(sensor))) {
        reading.update(observation.time(), reading.values());
      }
    }
    return observation;
  }

  @Override
  public void hold() {}

  @Override
  public void close() {}
}

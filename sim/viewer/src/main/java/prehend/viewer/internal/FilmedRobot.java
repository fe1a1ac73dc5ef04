package prehend.viewer.internal;

import prehend.core.internal.log.Scenery;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;

/** A robot whose observations go into a film. It never waits for a window. */
record FilmedRobot(Robot robot, Filmer filmer, Scenery scenery) implements Robot {
  @Override
  public RobotDescription description() {
    return robot.description();
  }

  @Override
  public Observation observe() {
    return filmed(robot.observe());
  }

  @Override
  public Observation step(Command command) {
    return filmed(robot.step(command));
  }

  @Override
  public void hold() {
    robot.hold();
  }

  @Override
  public void close() {
    robot.close();
  }

  private Observation filmed(Observation observation) {
    if (filmer.isDue(observation.time())) {
      filmer.shoot(observation.time(), scenery, observation);
    }
    return observation;
  }
}

package prehend.core.sensor;

import prehend.core.robot.Sensor;

/**
 * Measures depth along a camera's z axis. Its values are whole millimetres, row by row from the
 * top, and 0 where there is no return.
 */
public record DepthCamera(String name, Camera camera, double rate) implements Sensor {
  /** What a value of 1 stands for [m]. */
  public static final double UNIT = 0.001;

  @Override
  public int size() {
    return camera.width() * camera.height();
  }
}

package prehend.core.sensor;

import prehend.core.robot.Sensor;

/** A sensor whose reading is a picture. A run log shows it as one. */
public interface ImageSensor extends Sensor {
  /** Of the picture that {@link #rgb} gives [pixels]; a stereo pair lies side by side. */
  int imageWidth();

  int imageHeight();

  /** A reading as red, green and blue bytes for each pixel, row by row from the top. */
  byte[] rgb(double[] values);
}

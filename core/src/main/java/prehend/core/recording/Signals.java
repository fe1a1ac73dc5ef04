package prehend.core.recording;

import java.util.List;
import java.util.function.BiConsumer;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;

/** Turns an observation into named numbers, to record them or to monitor them. */
public interface Signals {
  /** Signals whose values a function writes, in the order of the channels. */
  static Signals of(List<String> channels, BiConsumer<Observation, double[]> reader) {
    List<String> names = List.copyOf(channels);
    return new Signals() {
      @Override
      public List<String> channels() {
        return names;
      }

      @Override
      public void read(Observation observation, double[] values) {
        reader.accept(observation, values);
      }
    };
  }

  /** What any robot senses: its tool's pose, its wrenches, its pads' forces and its joints. */
  static Signals ofSensors(RobotDescription robot) {
    return SensedSignals.of(robot);
  }

  List<String> channels();

  /** Overwrites one value for each channel; NaN while a sensor has yet to give a reading. */
  void read(Observation observation, double[] values);
}

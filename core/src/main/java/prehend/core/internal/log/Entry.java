package prehend.core.internal.log;

import java.util.List;
import java.util.Map;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Sensor;
import prehend.core.skill.Bands;
import prehend.core.skill.Event;
import prehend.core.skill.Outline;

/** Something that a run log recorded. Times are the robot's [s]. */
public sealed interface Entry {
  /**
   * An observation, with the readings that were new in it.
   *
   * @param call 0 if a step returned it, or else which call since the last step did
   */
  record Observed(
      int call,
      double time,
      double[] positions,
      double[] velocities,
      double[] torques,
      List<Sample> samples)
      implements Entry {
    /** Brings an observation, which has had all earlier entries, up to this one. */
    public void applyTo(Observation observation) {
      observation.setTime(time);
      System.arraycopy(positions, 0, observation.positions(), 0, positions.length);
      System.arraycopy(velocities, 0, observation.velocities(), 0, velocities.length);
      System.arraycopy(torques, 0, observation.torques(), 0, torques.length);
      samples.forEach(
          sample ->
              observation.reading(sample.sensor).restore(sample.time, sample.values, sample.count));
    }
  }

  /** A sensor's reading, and how many it had given by then. */
  record Sample(Sensor sensor, double time, long count, double[] values) {}

  /** What the program told the robot to do. */
  record Commanded(Command command) implements Entry {}

  /** The robot threw a fault in place of an answer; {@code call} is as in {@link Observed}. */
  record Faulted(int call, String message) implements Entry {}

  /** An event of the journal. */
  record Happened(Event event) implements Entry {}

  /** A line for a person. */
  record Told(double time, String verb, String text) implements Entry {}

  /** The signals that the program read. */
  record Sensed(double time, List<String> channels, double[] values) implements Entry {}

  /** Where the program meant its tool to go, in the world. */
  record Planned(double time, List<Vec3> path) implements Entry {}

  /** Where the program took an object to be. */
  record Perceived(double time, String object, Pose worldFromObject) implements Entry {}

  /** A monitor's check. */
  record Watched(double time, double value, double threshold) implements Entry {}

  /** What that monitor saw and expected. */
  record Expected(double time, Bands bands) implements Entry {}

  /** The model that the program follows. */
  record Outlined(Outline outline) implements Entry {}

  /** The world poses of the props that have moved, by their places in the list of props. */
  record Moved(double time, Map<Integer, Pose> poses) implements Entry {}

  /** The contacts, as {@link Scenery#contacts} gives them. */
  record Touched(double time, double[] contacts) implements Entry {}

  /** The run's result as a JSON object. */
  record Ended(String json) implements Entry {}
}

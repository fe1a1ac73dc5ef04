package prehend.learning.asm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import prehend.control.dmp.HandState;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Wrench;
import prehend.core.recording.Channels;
import prehend.core.recording.Recording;

/**
 * One skill as it was shown or run once. The recording's channels are the hand's pose and wrench in
 * the object's frame, the fingers' commands {@code command.1} and up, and the features.
 *
 * @param run which run of the task it was part of
 */
public record Execution(int run, String skill, Kind kind, Recording recording) {
  private static final String COMMAND = "command.";
  private static final int WRENCH_AT = 7;
  private static final int FINGERS_AT = 13;

  /** How it came about, and how it ended. */
  public enum Kind {
    /** A teacher moved the robot. */
    DEMO,
    /** The robot ran the skill to its end. */
    DONE,
    /** The teacher stopped the robot, because what it did was no longer right. */
    STOPPED
  }

  /** The channels of a recording, in the order of {@link #row}. */
  static List<String> channels(int fingers, List<String> features) {
    List<String> channels = new ArrayList<>(Channels.POSE);
    channels.addAll(Channels.WRENCH);
    IntStream.rangeClosed(1, fingers).forEach(finger -> channels.add(COMMAND + finger));
    channels.addAll(features);
    return channels;
  }

  static double[] row(HandState hand, double[] features) {
    int fingers = hand.fingers().length;
    double[] row = new double[FINGERS_AT + fingers + features.length];
    hand.pose().copyTo(row, 0);
    hand.wrench().copyTo(row, WRENCH_AT);
    System.arraycopy(hand.fingers(), 0, row, FINGERS_AT, fingers);
    System.arraycopy(features, 0, row, FINGERS_AT + fingers, features.length);
    return row;
  }

  List<String> features() {
    List<String> features = new ArrayList<>(recording.channels());
    features.removeAll(channels(fingers(), List.of()));
    return features;
  }

  /** The hand at evenly spaced times. */
  List<HandState> movement(int count) {
    return Arrays.stream(sampled(channels(fingers(), List.of()), count))
        .map(
            row ->
                new HandState(
                    Pose.of(row, 0),
                    Wrench.of(row, WRENCH_AT),
                    Arrays.copyOfRange(row, FINGERS_AT, row.length)))
        .toList();
  }

  /** Some channels at evenly spaced times, which aligns executions by their progress. */
  double[][] sampled(List<String> channels, int count) {
    Recording chosen = recording.select(channels);
    double[][] rows = new double[count][channels.size()];
    for (int t = 0; t < count; t++) {
      chosen.sampleAt(chosen.time(0) + chosen.duration() * t / (count - 1), rows[t]);
    }
    return rows;
  }

  /** Some channels at the last few decisions. */
  double[][] last(List<String> channels, int count) {
    Recording chosen = recording.select(channels);
    double[][] rows =
        new double[Math.min(count, Asm.stateCount(chosen.duration()))][channels.size()];
    for (int back = 0; back < rows.length; back++) {
      chosen.sampleAt(chosen.time(chosen.size() - 1) - back / Asm.RATE, rows[back]);
    }
    return rows;
  }

  private int fingers() {
    return (int) recording.channels().stream().filter(name -> name.startsWith(COMMAND)).count();
  }
}

package prehend.learning.graph;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import prehend.control.impedance.ToolState;
import prehend.control.impedance.WristWrench;
import prehend.core.geometry.Pose;
import prehend.core.io.InputException;
import prehend.core.recording.Channels;
import prehend.core.recording.Signals;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.BioTac;
import prehend.core.sensor.PoseTracker;

/**
 * What a manipulation graph needs of a robot: an arm, a hand that takes positions, a wrist sensor,
 * BioTacs, and a tracker that sees the task's object.
 */
public final class TouchRig {
  /** The name of the arm's joint group. */
  public static final String ARM = "arm";

  /** The name of the hand's joint group. */
  public static final String HAND = "hand";

  /** The name of the tool's link. */
  public static final String TOOL = "tool";

  /** The name of the force/torque sensor. */
  public static final String WRIST = "wrist";

  /** How channels' names begin or end. */
  static final String FINGER = "finger.";

  static final String ELECTRODE = ".e";
  static final String VIBRATION = ".vibration";

  final RobotDescription robot;
  final JointGroup hand;
  final ToolState tool;
  final List<BioTac> fingertips;

  private final String object;
  private final PoseTracker tracker;
  private final WristWrench wrist;

  /** Refuses a robot that lacks any of it. */
  public TouchRig(RobotDescription robot, String object) {
    this.robot = robot;
    this.object = object;
    fingertips = robot.sensors(BioTac.class);
    if (fingertips.isEmpty()) {
      throw lacks("a BioTac");
    }
    hand = robot.group(HAND, CommandMode.POSITION);
    tool = new ToolState(robot, ARM, TOOL);
    wrist = new WristWrench(robot, WRIST, TOOL);
    tracker =
        robot.sensors(PoseTracker.class).stream()
            .filter(candidate -> candidate.objects().contains(object))
            .findFirst()
            .orElseThrow(() -> lacks("a PoseTracker that sees \"" + object + "\""));
  }

  /** The wrist sensor, which must be tared before it is read. */
  public WristWrench wrist() {
    return wrist;
  }

  /**
   * The channels of a demonstration: the tool's pose and wrench, the object's pose, the angles that
   * the fingers are told (counting from 0), and each BioTac's electrodes and vibration.
   */
  public Signals signals(IntToDoubleFunction fingerAngle) {
    List<String> channels = new ArrayList<>(Channels.POSE);
    channels.addAll(Channels.WRENCH);
    Channels.POSE.forEach(channel -> channels.add(object + "." + channel));
    IntStream.rangeClosed(1, hand.size()).forEach(i -> channels.add(FINGER + i));
    for (BioTac fingertip : fingertips) {
      IntStream.rangeClosed(1, BioTac.ELECTRODES)
          .forEach(i -> channels.add(fingertip.name() + ELECTRODE + i));
      channels.add(fingertip.name() + VIBRATION);
    }
    double[] wrench = new double[Channels.WRENCH.size()];
    return Signals.of(
        channels,
        (observation, values) -> {
          tool.update(observation);
          wrist.read(observation, wrench);
          DoubleBuffer out = DoubleBuffer.wrap(values).put(tool.pose()).put(wrench);
          int size = Channels.POSE.size();
          int at = size * tracker.objects().indexOf(object);
          out.put(observation.reading(tracker).values(), at, size);
          for (int finger = 0; finger < hand.size(); finger++) {
            out.put(fingerAngle.applyAsDouble(finger));
          }
          for (BioTac fingertip : fingertips) {
            out.put(observation.reading(fingertip).values(), 0, BioTac.ELECTRODES);
            out.put(fingertip.vibration(observation));
          }
        });
  }

  /** The units of those among some channels that {@link #signals} adds to a pose and a wrench. */
  public static Map<String, String> units(List<String> channels) {
    Map<String, String> units = new TreeMap<>();
    for (String channel : channels) {
      int dot = channel.lastIndexOf('.');
      String end = channel.substring(dot + 1);
      if (dot > 0 && Channels.POSE.contains(end)) {
        units.put(channel, Channels.POSITION.contains(end) ? "m" : "quaternion");
      } else if (channel.startsWith(FINGER)) {
        units.put(channel, "rad");
      } else if (channel.endsWith(VIBRATION)) {
        units.put(channel, "ln counts");
      } else if (channel.matches(".+" + Pattern.quote(ELECTRODE) + "\\d+")) {
        units.put(channel, "counts");
      }
    }
    return units;
  }

  int electrodes() {
    return BioTac.ELECTRODES * fingertips.size();
  }

  /** Adds the electrodes of all fingertips to a part of an array. */
  void addElectrodes(Observation observation, double[] sums, int offset) {
    for (int tip = 0; tip < fingertips.size(); tip++) {
      double[] values = observation.reading(fingertips.get(tip)).values();
      for (int i = 0; i < BioTac.ELECTRODES; i++) {
        sums[offset + tip * BioTac.ELECTRODES + i] += values[i];
      }
    }
  }

  Optional<Pose> worldFromObject(Observation observation) {
    return tracker.pose(observation, object);
  }

  private InputException lacks(String what) {
    return new InputException(
        "robot " + robot.name() + " lacks " + what + ", which the task needs",
        "Choose a robot that has one");
  }
}

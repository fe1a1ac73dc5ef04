package prehend.worlds.internal.bottle.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.geometry.Wrench;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.recording.Channels;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;
import prehend.core.sensor.JointTorqueSensor;

/** The 61 features of figure 4, in the order in which figure 7 adds them: 4, 19, 53 and 61. */
final class Features {
  static final int CEPSTRAL_COEFFICIENTS = 8;
  static final List<String> NAMES = names();

  /** Along a finger's links from their joints [m]. */
  private static final Vec3 PROXIMAL_MIDDLE = new Vec3(0.035, 0, 0);

  private static final Vec3 DISTAL_MIDDLE = new Vec3(0.029, 0, 0);
  private static final Vec3 TIP = new Vec3(0.058, 0, 0);
  private static final Vec3 PALM_FACE = new Vec3(0, 0, 0.08);

  /** Velocities are differences over this time [s]. */
  private static final double VELOCITY_SPAN = 1 / 30.0;

  private record Place(int link, Vec3 point) {}

  private final JointGroup hand;
  private final Sensor knuckles;
  private final int palm;
  private final int tool;
  private final double period;
  private final List<Place> places = new ArrayList<>();
  private final Deque<Pose> history = new ArrayDeque<>();
  private final double[] values = new double[NAMES.size()];
  private int filled;

  Features(RobotDescription robot) {
    RobotModel model = robot.model();
    hand = robot.group("right_hand");
    knuckles = robot.sensor("right_knuckles", JointTorqueSensor.class);
    palm = model.linkIndex("right_palm");
    tool = model.linkIndex("right_tool");
    period = robot.period();
    places.add(new Place(palm, PALM_FACE));
    for (int finger = 1; finger <= 3; finger++) {
      int distal = model.linkIndex("right_finger" + finger + "_distal");
      places.add(new Place(model.parent(distal), PROXIMAL_MIDDLE));
      places.add(new Place(distal, DISTAL_MIDDLE));
      places.add(new Place(distal, TIP));
    }
  }

  double[] values() {
    return values;
  }

  /** Starts a cycle with the 19 features of touch; the wrenches are in the bottle's axes. */
  void feel(Observation observation, Wrench left, Wrench right) {
    filled = 0;
    hand.dofs().forEach(dof -> add(observation.positions()[dof]));
    List.of(left.force(), left.torque(), right.force(), right.torque()).forEach(this::add);
    add(Vec3.of(observation.reading(knuckles).values(), 0));
  }

  /** Adds the 34 of sight. */
  void see(Kinematics kinematics, Pose bottleFromPalm) {
    Pose palmFromWorld = kinematics.pose(palm).inverse();
    Pose bottleFromWorld = bottleFromPalm.times(palmFromWorld);
    for (Place place : places) {
      add(
          Bottle.distance(
              bottleFromWorld.transform(kinematics.pose(place.link).transform(place.point))));
    }
    Vec3 toolInPalm = palmFromWorld.transform(kinematics.pose(tool).position());
    Vec3 turn = bottleFromPalm.orientation().times(Bottle.BOTTLE_FROM_HAND.inverse()).toVector();
    add(bottleFromPalm.position());
    // Built from the small turn, the quaternion always has the same sign.
    Rotation.fromVector(turn).times(Bottle.BOTTLE_FROM_HAND).copyTo(values, filled);
    filled += 4;
    add(bottleFromPalm.transform(toolInPalm));
    add(turn);
    addVelocities(bottleFromPalm, toolInPalm);
  }

  /** Adds those of hearing. */
  void hear(double[] coefficients) {
    System.arraycopy(coefficients, 0, values, filled, CEPSTRAL_COEFFICIENTS);
  }

  private void addVelocities(Pose now, Vec3 toolInPalm) {
    Pose before = history.isEmpty() ? now : history.getFirst();
    double perSecond = 1 / (period * Math.max(1, history.size()));
    history.addLast(now);
    if (history.size() > Math.max(1, Math.round(VELOCITY_SPAN / period))) {
      history.removeFirst();
    }
    Vec3 spin = now.orientation().times(before.orientation().inverse()).toVector().times(perSecond);
    Vec3 toolVelocity =
        now.transform(toolInPalm).minus(before.transform(toolInPalm)).times(perSecond);
    add(now.position().minus(before.position()).times(perSecond));
    add(spin);
    add(toolVelocity);
    add(toolVelocity.norm());
    add(spin.norm());
  }

  private void add(Vec3 vector) {
    vector.copyTo(values, filled);
    filled += 3;
  }

  private void add(double value) {
    values[filled++] = value;
  }

  /** Each feature's unit. */
  static Map<String, String> units() {
    Map<String, String> units = new TreeMap<>();
    NAMES.forEach(name -> units.put(name, unit(name)));
    return units;
  }

  private static String unit(String name) {
    return switch (Channels.modality(name)) {
      case "finger" -> "rad";
      case "force" -> name.contains("_f") ? "N" : "N m";
      case "knuckle" -> "N m";
      case "distance" -> "m";
      case "pose" -> name.contains("_q") ? "quaternion" : name.contains("turn") ? "rad" : "m";
      case "velocity" -> name.contains("spin") || name.contains("angular") ? "rad/s" : "m/s";
      default -> "MFCC";
    };
  }

  private static List<String> names() {
    List<String> names = new ArrayList<>();
    List<String> axes = Channels.POSITION;
    name(names, "finger.", List.of("spread", "1", "2", "3"));
    name(names, "force.left_", Channels.WRENCH);
    name(names, "force.right_", Channels.WRENCH);
    name(names, "knuckle.", List.of("1", "2", "3"));
    names.add("distance.palm");
    for (int finger = 1; finger <= 3; finger++) {
      name(names, "distance.finger" + finger + "_", List.of("proximal", "distal", "tip"));
    }
    name(names, "pose.palm_", Channels.POSE);
    name(names, "pose.pinch_", axes);
    name(names, "pose.turn_", axes);
    name(names, "velocity.palm_", axes);
    name(names, "velocity.spin_", axes);
    name(names, "velocity.pinch_", axes);
    name(names, "velocity.", List.of("linear", "angular"));
    IntStream.range(0, CEPSTRAL_COEFFICIENTS).forEach(i -> names.add("sound." + i));
    return List.copyOf(names);
  }

  private static void name(List<String> names, String prefix, List<String> endings) {
    endings.forEach(ending -> names.add(prefix + ending));
  }
}

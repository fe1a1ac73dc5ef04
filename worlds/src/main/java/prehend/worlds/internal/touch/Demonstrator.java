package prehend.worlds.internal.touch;

import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.geometry.Wrench;
import prehend.core.recording.Recording;
import prehend.core.recording.Signals;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Journal;
import prehend.learning.graph.TouchRig;
import prehend.sim.Simulation;
import prehend.worlds.teaching.Teacher;
import prehend.worlds.teaching.Waypoint;

/** A teacher who gives one demonstration, in the object's true frame, while it is recorded. */
public final class Demonstrator {
  /** The teacher's aim in free space and near a contact [m]. */
  static final double ROUGHLY = 0.0015;

  static final double EXACTLY = 0.0003;

  /** [m/s] */
  private static final double FREE_SPEED = 0.08;

  private static final double CONTACT_SPEED = 0.035;

  /** Before the recording starts, and of the pause after each step [s]. */
  private static final double SETTLING_TIME = 0.8;

  private static final double SHORTEST_PAUSE = 0.35;
  private static final double LONGEST_PAUSE = 0.6;

  /** How fast the teacher changes a push [N/s] and moves the master hand's fingers [rad/s]. */
  private static final double PUSH_RATE = 25;

  private static final double FINGER_SPEED = 0.6;

  /** At this distance from a goal the teacher leans into what lies ahead [m]. */
  private static final double NEARLY_THERE = 0.003;

  private static final Pose GRASP_FROM_TOOL =
      new Pose(new Vec3(0, 0, PinchingWam.TOOL_REACH), Rotation.about(Vec3.UNIT_Z, Math.PI / 2));

  public final Simulation simulation;

  private final Pose worldFromObject;
  private final RandomGenerator random;
  private final Command command;
  private final JointGroup hand;
  private final Teacher teacher;
  private final Signals signals;
  private final double[] sample;
  private final ContactLog contacts;
  private Recording.@Nullable Builder recording;
  private double began;
  private Vec3 push = Vec3.ZERO;
  private Vec3 wantedPush = Vec3.ZERO;

  /** With a tool in the hand the teacher guides the wrist, and otherwise teleoperates. */
  Demonstrator(Simulation simulation, String object, boolean holdsTool, RandomGenerator random) {
    this.simulation = simulation;
    this.random = random;
    RobotDescription robot = simulation.description();
    worldFromObject = simulation.object(object).pose();
    command = new Command(robot.model().dofCount());
    hand = robot.group(TouchRig.HAND);
    TouchRig rig = new TouchRig(robot, object);
    new ControlLoop(simulation, new Journal(), Double.MAX_VALUE).run(rig.wrist().tare(), List.of());
    teacher =
        holdsTool
            ? Teacher.guiding(
                simulation, TouchRig.ARM, TouchRig.TOOL, "flange", rig.wrist(), random)
            : Teacher.teleoperating(simulation, TouchRig.ARM, TouchRig.TOOL, rig.wrist(), random);
    double fingers = holdsTool ? PinchingWam.PINCH + PinchingWam.SQUEEZE : Bench.OPEN;
    hand.dofs().forEach(dof -> command.set(dof, CommandMode.POSITION, fingers));
    signals = rig.signals(finger -> command.value(hand.dof(finger)));
    sample = new double[signals.channels().size()];
    contacts = new ContactLog(simulation.object(holdsTool ? Bench.TOOL : object));
    stay(SETTLING_TIME);
    recording = Recording.builder("demonstration", signals.channels());
    began = simulation.time();
    pause();
  }

  /** Moves the tool through free space to a point. */
  void reach(Vec3 point, double spread) {
    wantedPush = Vec3.ZERO;
    teacher.move(Waypoint.stop(pose(point, 0), spread, FREE_SPEED));
    finishMove();
  }

  /** Moves slowly to a point, pressing with one force [N] on the way and another as it arrives. */
  void feel(Vec3 point, Vec3 onTheWay, Vec3 atTheEnd) {
    approach(pose(point, 0), CONTACT_SPEED, onTheWay, atTheEnd);
  }

  /** Moves through free space to a point, and presses there with a force [N]. */
  void putDown(Vec3 point, Vec3 atTheEnd) {
    approach(pose(point, 0), FREE_SPEED, Vec3.ZERO, atTheEnd);
  }

  /** The frame between the pads, with z out of the hand and y along which they close. */
  public Pose worldFromGrasp() {
    return teacher.toolPose().times(GRASP_FROM_TOOL.inverse());
  }

  /** Moves that frame to a pose, and presses there with a force in the world's axes [N]. */
  public void bring(Pose worldFromGrasp, boolean slowly, Vec3 force) {
    approach(
        worldFromGrasp.times(GRASP_FROM_TOOL),
        slowly ? CONTACT_SPEED : FREE_SPEED,
        Vec3.ZERO,
        worldFromObject.orientation().inverse().rotate(force));
  }

  /** Squeezes an object of the usual width, or lets go. */
  public void grip(boolean closed) {
    double angle = closed ? PinchingWam.PINCH + PinchingWam.SQUEEZE : Bench.OPEN;
    close(angle, angle);
  }

  private void approach(Pose goal, double speed, Vec3 onTheWay, Vec3 atTheEnd) {
    teacher.move(Waypoint.stop(goal, EXACTLY, speed));
    wantedPush = onTheWay;
    while (teacher.isMoving()
        && teacher.toolPose().position().distanceTo(goal.position()) > NEARLY_THERE) {
      step();
    }
    wantedPush = atTheEnd;
    finishMove();
  }

  /** Turns the tool at a point, anticlockwise from above [rad], and presses on as before. */
  void turn(Vec3 point, double angle) {
    teacher.move(Waypoint.stop(pose(point, angle), EXACTLY, CONTACT_SPEED));
    finishMove();
  }

  /** Moves the master hand's fingers to these angles, so that they arrive together. */
  void close(double... angles) {
    double[] before = hand.dofs().stream().mapToDouble(command::value).toArray();
    double stride = FINGER_SPEED * simulation.description().period();
    int steps = (int) Math.ceil(MathArrays.distanceInf(before, angles) / stride);
    for (int i = 1; i <= steps; i++) {
      for (int finger = 0; finger < angles.length; finger++) {
        double angle = before[finger] + (angles[finger] - before[finger]) * i / steps;
        command.set(hand.dof(finger), CommandMode.POSITION, angle);
      }
      step();
    }
    pause();
  }

  Recording recording() {
    return Objects.requireNonNull(recording).build();
  }

  /** The times in the recording at which contacts truly changed. */
  List<Double> contactEvents() {
    return contacts.events();
  }

  private Pose pose(Vec3 point, double yaw) {
    Rotation turned = Rotation.about(Vec3.UNIT_Z, yaw).times(Bench.OBJECT_FROM_TOOL);
    return worldFromObject.times(new Pose(point, turned));
  }

  private void finishMove() {
    while (teacher.isMoving() || !push.equals(wantedPush)) {
      step();
    }
    pause();
  }

  private void pause() {
    stay(random.nextDouble(SHORTEST_PAUSE, LONGEST_PAUSE));
  }

  private void stay(double seconds) {
    double end = simulation.time() + seconds;
    while (simulation.time() < end) {
      step();
    }
  }

  private void step() {
    double stride = PUSH_RATE * simulation.description().period();
    double gap = push.distanceTo(wantedPush);
    push = gap <= stride ? wantedPush : push.interpolate(wantedPush, stride / gap);
    teacher.press(new Wrench(worldFromObject.orientation().rotate(push), Vec3.ZERO));
    teacher.step(simulation.observe(), command);
    Observation observation = simulation.step(command);
    if (recording != null) {
      signals.read(observation, sample);
      recording.add(observation.time() - began, sample);
      contacts.look(observation.time() - began);
    }
  }
}

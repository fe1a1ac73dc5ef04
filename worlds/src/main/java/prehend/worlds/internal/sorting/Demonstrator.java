package prehend.worlds.internal.sorting;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import prehend.control.gripper.ParallelGripper;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.geometry.Wrench;
import prehend.core.recording.Recorder;
import prehend.core.recording.Recording;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Journal;
import prehend.learning.solutions.Effector;
import prehend.sim.Simulation;
import prehend.worlds.internal.Postures;
import prehend.worlds.teaching.Teacher;
import prehend.worlds.teaching.Waypoint;

/**
 * The teacher of these worlds, with a pedal for the gripper and a recorder running. It leads an arm
 * that takes torques by its flange, and teleoperates any other.
 */
public final class Demonstrator {
  /** Mean speeds [m/s]. */
  static final double BRISK = 0.22;

  public static final double STEADY = 0.18;
  public static final double CAREFUL = 0.1;

  /** Standard deviations of the teacher's aim [m]. */
  static final double LOOSE = 0.008;

  public static final double FAIR = 0.003;
  public static final double EXACT = 0.0006;

  /** Pauses around the pedal [s]. */
  private static final double SHORTEST_PAUSE = 0.2;

  private static final double LONGEST_PAUSE = 0.4;

  /** The teacher waits no longer than this for anything [s]. */
  private static final double PATIENCE = 20;

  private final Simulation simulation;
  private final Effector effector;
  private final Teacher teacher;
  private final Recorder recorder;
  private final Command command;
  private final RandomGenerator random;
  private boolean closed;

  Demonstrator(Simulation simulation, String name, long seed) {
    this.simulation = simulation;
    RobotDescription robot = simulation.description();
    random = Seeds.stream(seed, "teacher");
    effector = new Effector(robot);
    teacher =
        robot.group("arm").takes(CommandMode.TORQUE)
            ? Teacher.guiding(simulation, "arm", "tool", "flange", effector.wrist(), random)
            : Teacher.teleoperating(simulation, "arm", "tool", effector.wrist(), random);
    recorder = new Recorder(name, effector, 0);
    command = new Command(robot.model().dofCount());
    new ControlLoop(simulation, new Journal(), PATIENCE).run(effector.wrist().tare(), List.of());
  }

  /** The tool at a position, pointing down. */
  static Pose down(Vec3 position) {
    return new Pose(position, Postures.DOWN);
  }

  /** Waits before the recording begins. */
  void await(BooleanSupplier ready) {
    while (!ready.getAsBoolean() && simulation.time() < PATIENCE) {
      simulation.advance(simulation.description().period());
    }
  }

  /** Comes down on a position from a height above it [m], and grasps what is there. */
  void pick(Vec3 grip, double above) {
    move(
        Waypoint.via(down(grip.plus(new Vec3(0, 0, above))), FAIR / 2, BRISK),
        Waypoint.stop(down(grip), EXACT, CAREFUL));
    pedal();
  }

  /** Takes what is held over to a position at a height [m], lets go there and rises again. */
  void place(Vec3 release, double height) {
    Vec3 here = toolPosition();
    Pose above = down(release.withZ(height));
    move(
        Waypoint.via(down(here.withZ(height)), FAIR, CAREFUL),
        Waypoint.via(above, LOOSE, BRISK),
        Waypoint.stop(down(release.plus(sideways(LOOSE))), EXACT, CAREFUL));
    pedal();
    rise(height);
  }

  /** Goes straight up to a height [m]. */
  void rise(double height) {
    move(Waypoint.stop(down(toolPosition().withZ(height)), FAIR / 2, CAREFUL * 1.5));
  }

  public void move(Waypoint... waypoints) {
    teacher.move(waypoints);
    runWhile(teacher::isMoving);
  }

  /** Closes an open gripper, or opens a closed one. */
  void pedal() {
    pause();
    closed = !closed;
    cycle();
    runWhile(() -> effector.gripper().status() == ParallelGripper.Status.MOVING);
    pause();
  }

  /** Leaves the gripper closed or open. */
  public void pedal(boolean close) {
    if (close != closed) {
      pedal();
    }
  }

  /** From now on exerts a force with the tool [N]. */
  public void press(Vec3 force) {
    teacher.press(new Wrench(force, Vec3.ZERO));
    if (force.norm() > 0) {
      pause();
    }
  }

  public Pose toolPose() {
    return teacher.toolPose();
  }

  Vec3 toolPosition() {
    return teacher.toolPose().position();
  }

  Recording recording() {
    return recorder.recording();
  }

  private Vec3 sideways(double range) {
    return Cell.scattered(Vec3.ZERO, range, 0, random).position();
  }

  private void pause() {
    double end = simulation.time() + random.nextDouble(SHORTEST_PAUSE, LONGEST_PAUSE);
    runWhile(() -> simulation.time() < end);
  }

  private void runWhile(BooleanSupplier condition) {
    double end = simulation.time() + PATIENCE;
    while (condition.getAsBoolean() && simulation.time() < end) {
      cycle();
    }
  }

  private void cycle() {
    teacher.step(simulation.observe(), command);
    effector.gripper().setClosed(closed, command);
    recorder.check(simulation.step(command));
  }
}

package prehend.worlds.teaching;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import prehend.control.impedance.CartesianSpring;
import prehend.control.impedance.CartesianTarget;
import prehend.control.impedance.Compliance;
import prehend.control.impedance.FreeDrive;
import prehend.control.impedance.ToolState;
import prehend.control.impedance.WristWrench;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.geometry.Wrench;
import prehend.core.internal.Poses;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.sim.Body;
import prehend.sim.Simulation;

/**
 * A simulated person who leads one arm's tool. Tell it where to {@link #move}, and call {@link
 * #step} before each step of the simulation. Between moves it holds the tool still, and in a cycle
 * without a call it has let go.
 */
public final class Teacher {
  /** The most that the teacher's hand exerts [N, N m]. */
  private static final double MOST_FORCE = 60;

  private static final double MOST_TORQUE = 6;

  /** The teacher sees the tool sag or lag and leans against it at this rate [1/s]. */
  private static final double CORRECTION_RATE = 4;

  /** The most that leaning adds, which is about what a load in the gripper needs [N, N m]. */
  private static final double MOST_LEAN = 15;

  private static final double MOST_ANGULAR_LEAN = 1;

  /** Leaning counts on no more stiffness than a light wrist has at 100 Hz [N/m, N m/rad]. */
  private static final double FIRMEST = 1000;

  private static final double FIRMEST_ANGULAR = 10;

  /** By this share one teacher is faster or slower than another. */
  private static final double TEMPO_RANGE = 0.1;

  private interface Lead {
    void start(Observation observation);

    void step(Observation observation, Command command);
  }

  private final Simulation simulation;
  private final ToolState tool;
  private final RandomGenerator random;
  private final double tempo;
  private final CartesianTarget target = new CartesianTarget();
  private final double[] pressure = new double[6];
  private final double[] ledTwist = new double[6];
  private final double[] lean = new double[6];
  private final double[] error = new double[6];
  private final Lead lead;
  private Gesture gesture;
  private double lastStep = Double.NEGATIVE_INFINITY;

  private Teacher(
      Simulation simulation, ToolState tool, RandomGenerator random, Function<Teacher, Lead> lead) {
    this.simulation = simulation;
    this.tool = tool;
    this.random = random;
    tempo = random.nextDouble(1 - TEMPO_RANGE, 1 + TEMPO_RANGE);
    gesture = fromTheTool(List.of());
    this.lead = lead.apply(this);
  }

  /**
   * A teacher who pushes and pulls on a link of a gravity-compensated arm, which must take torques.
   * Held on the arm's side of the wrist sensor, the teacher's force stays out of its readings.
   */
  public static Teacher guiding(
      Simulation simulation,
      String group,
      String tool,
      String heldLink,
      WristWrench wrist,
      RandomGenerator random) {
    RobotDescription robot = simulation.description();
    robot.group(group, CommandMode.TORQUE);
    FreeDrive floating = new FreeDrive(robot, group, tool, wrist);
    return new Teacher(
        simulation,
        new ToolState(robot, group, tool),
        random,
        teacher -> teacher.new ByHand(floating, simulation.link(heldLink)));
  }

  /** A teacher who moves the target of the arm's compliant controller, on any arm. */
  public static Teacher teleoperating(
      Simulation simulation, String group, String tool, WristWrench wrist, RandomGenerator random) {
    RobotDescription robot = simulation.description();
    Compliance compliance = Compliance.of(robot, group, tool, wrist);
    return new Teacher(
        simulation,
        new ToolState(robot, group, tool),
        random,
        teacher -> teacher.new Remote(compliance));
  }

  /** Begins to lead the tool through waypoints, from where the last move had got to. */
  public void move(Waypoint... waypoints) {
    if (isHolding()) {
      gesture.sample(simulation.time(), target);
      gesture = new Gesture(simulation.time(), target.pose(), List.of(waypoints), tempo, random);
    } else {
      gesture = fromTheTool(List.of(waypoints));
    }
  }

  /**
   * In place of a move, leads the tool through a pose in this cycle, at a velocity [m/s, rad/s].
   */
  public void leadThrough(Pose worldFromTool, Vec3 velocity, Vec3 spin) {
    velocity.copyTo(ledTwist, 0);
    spin.copyTo(ledTwist, 3);
    double[] pose = new double[7];
    worldFromTool.copyTo(pose, 0);
    gesture = new Gesture(simulation.time(), pose, List.of(), tempo, random);
  }

  public boolean isMoving() {
    return simulation.time() < gesture.end();
  }

  /** From now on also exerts a wrench with the tool, in world axes about its origin. */
  public void press(Wrench wrench) {
    wrench.copyTo(pressure, 0);
  }

  /** How firmly the teacher holds the tool to its path [N/m, N m/rad]; at first 1500 and 50. */
  public void setStiffness(double linear, double angular) {
    target.setStiffness(linear, angular);
  }

  /** Where the tool truly is. */
  public Pose toolPose() {
    look();
    return Pose.of(tool.pose(), 0);
  }

  /** Sets this cycle's command for the arm's joints, and for no others. */
  public void step(Observation observation, Command command) {
    if (!isHolding()) {
      gesture = isMoving() ? gesture : fromTheTool(List.of());
      Arrays.fill(lean, 0);
      lead.start(observation);
    }
    lastStep = simulation.time();
    look();
    gesture.sample(lastStep, target);
    Poses.difference(tool.pose(), target.pose(), error);
    // What gives way under a deliberate push is no sag.
    boolean presses = Poses.length(pressure, 0) + Poses.length(pressure, 3) > 0;
    double share = presses ? 0 : CORRECTION_RATE * simulation.description().period();
    for (int i = 0; i < 6; i++) {
      lean[i] +=
          share * Math.min(target.stiffness()[i], i < 3 ? FIRMEST : FIRMEST_ANGULAR) * error[i];
    }
    Poses.limit(lean, MOST_LEAN, MOST_ANGULAR_LEAN);
    for (int i = 0; i < 6; i++) {
      target.wrench()[i] = pressure[i] + lean[i];
      target.twist()[i] += ledTwist[i];
    }
    lead.step(observation, command);
  }

  private boolean isHolding() {
    return simulation.time() - lastStep < 1.5 * simulation.description().period();
  }

  private Gesture fromTheTool(List<Waypoint> waypoints) {
    look();
    return new Gesture(simulation.time(), tool.pose(), waypoints, tempo, random);
  }

  private void look() {
    tool.update(simulation.jointPositions(), simulation.jointVelocities());
  }

  private final class ByHand implements Lead {
    private final FreeDrive floating;
    private final Body held;
    private final CartesianSpring spring;
    private final double[] wrench = new double[6];

    ByHand(FreeDrive floating, Body held) {
      this.floating = floating;
      this.held = held;
      spring = new CartesianSpring(tool, simulation.description().period());
      simulation.onStep(this::keepPushing);
    }

    @Override
    public void start(Observation observation) {
      floating.start(observation);
    }

    @Override
    public void step(Observation observation, Command command) {
      floating.step(observation, command);
      spring.pull(target, wrench);
      Poses.limit(wrench, MOST_FORCE, MOST_TORQUE);
      push();
    }

    /** A force lasts one physics step, and a cycle may have several. */
    private void keepPushing() {
      double cycleEnd = lastStep + simulation.description().period();
      if (simulation.time() < cycleEnd - simulation.scene().step() / 2) {
        push();
      }
    }

    private void push() {
      held.addForce(Vec3.of(wrench, 0), Vec3.of(tool.pose(), 0));
      held.addTorque(Vec3.of(wrench, 3));
    }
  }

  private final class Remote implements Lead {
    private final Compliance compliance;

    Remote(Compliance compliance) {
      this.compliance = compliance;
    }

    @Override
    public void start(Observation observation) {
      compliance.start(observation);
    }

    @Override
    public void step(Observation observation, Command command) {
      compliance.step(observation, target, command);
    }
  }
}

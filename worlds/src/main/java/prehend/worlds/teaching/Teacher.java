package prehend.worlds.teaching;

import java.util.List;
import java.util.random.RandomGenerator;
import prehend.control.impedance.CartesianTarget;
import prehend.control.impedance.WristWrench;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Wrench;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.sim.Simulation;
import prehend.worlds.internal.Lead;

/**
 * A simulated person who leads one arm's tool. Tell it where to {@link #move}, and call {@link
 * #step} before each step of the simulation. Between moves it holds the tool still, and in a cycle
 * without a call it has let go.
 */
public final class Teacher {
  /** By this share one teacher is faster or slower than another. */
  private static final double TEMPO_RANGE = 0.1;

  private final Simulation simulation;
  private final Lead lead;
  private final RandomGenerator random;
  private final double tempo;
  private final CartesianTarget target = new CartesianTarget();
  private Gesture gesture;

  private Teacher(Simulation simulation, Lead lead, RandomGenerator random) {
    this.simulation = simulation;
    this.lead = lead;
    this.random = random;
    tempo = random.nextDouble(1 - TEMPO_RANGE, 1 + TEMPO_RANGE);
    gesture = fromTheTool(List.of());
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
    return new Teacher(simulation, Lead.byHand(simulation, group, tool, heldLink, wrist), random);
  }

  /** A teacher who moves the target of the arm's compliant controller, on any arm. */
  public static Teacher teleoperating(
      Simulation simulation, String group, String tool, WristWrench wrist, RandomGenerator random) {
    return new Teacher(simulation, Lead.remote(simulation, group, tool, wrist), random);
  }

  /** Begins to lead the tool through waypoints, from where the last move had got to. */
  public void move(Waypoint... waypoints) {
    if (lead.isHolding()) {
      gesture.sample(simulation.time(), target);
      gesture = new Gesture(simulation.time(), target.pose(), List.of(waypoints), tempo, random);
    } else {
      gesture = fromTheTool(List.of(waypoints));
    }
  }

  /** Whether the last move is still under way. */
  public boolean isMoving() {
    return simulation.time() < gesture.end();
  }

  /** From now on also exerts a wrench with the tool, in world axes about its origin. */
  public void press(Wrench wrench) {
    lead.press(wrench);
  }

  /** How firmly the teacher holds the tool to its path [N/m, N m/rad]; at first 1500 and 50. */
  public void setStiffness(double linear, double angular) {
    target.setStiffness(linear, angular);
  }

  /** Where the tool truly is. */
  public Pose toolPose() {
    return lead.toolPose();
  }

  /** Sets this cycle's command for the arm's joints, and for no others. */
  public void step(Observation observation, Command command) {
    if (!lead.isHolding() && !isMoving()) {
      gesture = fromTheTool(List.of());
    }
    gesture.sample(simulation.time(), target);
    lead.step(observation, target, command);
  }

  private Gesture fromTheTool(List<Waypoint> waypoints) {
    return new Gesture(simulation.time(), lead.look(), waypoints, tempo, random);
  }
}

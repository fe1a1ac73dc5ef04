package prehend.worlds.internal;

import java.util.Arrays;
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
import prehend.sim.Body;
import prehend.sim.Simulation;

/**
 * A simulated person's hold on one arm, by hand or by teleoperation. In each cycle it brings the
 * tool towards a target, and in a cycle without a step it has let go.
 */
public abstract class Lead {
  /** The most that the person's hand exerts [N, N m]. */
  private static final double MOST_FORCE = 60;

  private static final double MOST_TORQUE = 6;

  /** The person sees the tool sag or lag and leans against it at this rate [1/s]. */
  private static final double CORRECTION_RATE = 4;

  /** The most that leaning adds, which is about what a load in the gripper needs [N, N m]. */
  private static final double MOST_LEAN = 15;

  private static final double MOST_ANGULAR_LEAN = 1;

  /** Leaning counts on no more stiffness than a light wrist has at 100 Hz [N/m, N m/rad]. */
  private static final double FIRMEST = 1000;

  private static final double FIRMEST_ANGULAR = 10;

  final Simulation simulation;
  final ToolState tool;
  double lastStep = Double.NEGATIVE_INFINITY;
  private final double[] pressure = new double[6];
  private final double[] lean = new double[6];
  private final double[] error = new double[6];

  private Lead(Simulation simulation, String group, String tool) {
    this.simulation = simulation;
    this.tool = new ToolState(simulation.description(), group, tool);
  }

  /** Pushes and pulls on a link of a gravity-compensated arm, which must take torques. */
  public static Lead byHand(
      Simulation simulation, String group, String tool, String heldLink, WristWrench wrist) {
    simulation.description().group(group, CommandMode.TORQUE);
    return new ByHand(simulation, group, tool, heldLink, wrist);
  }

  /** Moves the target of the arm's compliant controller. */
  public static Lead remote(Simulation simulation, String group, String tool, WristWrench wrist) {
    return new Remote(simulation, group, tool, wrist);
  }

  /** Whether it led the tool in the last cycle. */
  public boolean isHolding() {
    return simulation.time() - lastStep < 1.5 * simulation.description().period();
  }

  /** From now on also exerts a wrench with the tool, in world axes about its origin. */
  public void press(Wrench wrench) {
    wrench.copyTo(pressure, 0);
  }

  /** Where the tool truly is, as seven values that the next call overwrites. */
  public double[] look() {
    tool.update(simulation.jointPositions(), simulation.jointVelocities());
    return tool.pose();
  }

  public Pose toolPose() {
    return Pose.of(look(), 0);
  }

  /** Sets this cycle's command for the arm's joints. It overwrites the target's wrench. */
  public void step(Observation observation, CartesianTarget target, Command command) {
    if (!isHolding()) {
      Arrays.fill(lean, 0);
      takeHold(observation);
    }
    lastStep = simulation.time();
    Poses.difference(look(), target.pose(), error);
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
    }
    drive(observation, target, command);
  }

  abstract void takeHold(Observation observation);

  abstract void drive(Observation observation, CartesianTarget target, Command command);

  private static final class ByHand extends Lead {
    private final FreeDrive floating;
    private final Body held;
    private final CartesianSpring spring;
    private final double[] wrench = new double[6];

    ByHand(
        Simulation simulation, String group, String toolLink, String heldLink, WristWrench wrist) {
      super(simulation, group, toolLink);
      floating = new FreeDrive(simulation.description(), group, toolLink, wrist);
      held = simulation.link(heldLink);
      spring = new CartesianSpring(tool, simulation.description().period());
      simulation.onStep(this::keepPushing);
    }

    @Override
    void takeHold(Observation observation) {
      floating.start(observation);
    }

    @Override
    void drive(Observation observation, CartesianTarget target, Command command) {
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

  private static final class Remote extends Lead {
    private final Compliance compliance;

    Remote(Simulation simulation, String group, String toolLink, WristWrench wrist) {
      super(simulation, group, toolLink);
      compliance = Compliance.of(simulation.description(), group, toolLink, wrist);
    }

    @Override
    void takeHold(Observation observation) {
      compliance.start(observation);
    }

    @Override
    void drive(Observation observation, CartesianTarget target, Command command) {
      compliance.step(observation, target, command);
    }
  }
}

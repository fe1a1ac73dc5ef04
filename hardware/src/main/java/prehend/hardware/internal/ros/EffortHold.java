package prehend.hardware.internal.ros;

import org.ejml.data.DMatrixRMaj;
import prehend.core.model.Kinematics;
import prehend.core.model.MassMatrix;
import prehend.core.model.RobotModel;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;

/**
 * Holds joints that take only efforts: τ = g(q) + load + M (ω² e − 2 ω q̇ + ∫). The mass matrix
 * gives every mode the same frequency, which is low enough for two cycles of delay.
 */
final class EffortHold {
  /** ω times the period. */
  private static final double FREQUENCY = 0.15;

  /** The rate at which the integral removes a steady error, as a share of ω. */
  private static final double INTEGRAL_RATE = 0.2;

  /** The integral never pulls harder than the spring does at this error [rad]. */
  private static final double MOST_WINDUP = 0.1;

  private final JointGroup group;
  private final RobotModel model;
  private final double period;
  private final Kinematics kinematics;
  private final MassMatrix inertia;
  private final DMatrixRMaj mass;
  private final double[] gravity;
  private final boolean[] held;
  private final double[] anchors;
  private final double[] loads;
  private final double[] integrals;
  private final double[] accelerations;
  private boolean started;

  EffortHold(RobotModel model, JointGroup group, double period) {
    this.group = group;
    this.model = model;
    this.period = period;
    kinematics = new Kinematics(model);
    inertia = new MassMatrix(kinematics, group.dofs());
    mass = new DMatrixRMaj(group.size(), group.size());
    gravity = new double[model.dofCount()];
    held = new boolean[group.size()];
    anchors = new double[group.size()];
    loads = new double[group.size()];
    integrals = new double[group.size()];
    accelerations = new double[group.size()];
  }

  /**
   * Overwrites the group's efforts: the command's own, and for joints under HOLD what holds them.
   */
  void complete(Command command, Observation now, double[] efforts) {
    kinematics.update(now.positions());
    kinematics.gravityTorques(gravity);
    started = true;
    boolean anchored = false;
    for (int i = 0; i < held.length; i++) {
      anchored |= follow(i, command, now);
    }
    if (anchored) {
      inertia.compute(mass);
    }
    for (int i = 0; i < held.length; i++) {
      efforts[i] = held[i] ? holdingEffort(i) : command.value(group.dof(i));
    }
  }

  boolean hasStarted() {
    return started;
  }

  /** The effort that bore the robot's own weight at one of the group's joints in the last cycle. */
  double gravity(int joint) {
    return gravity[group.dof(joint)];
  }

  /** Returns whether the joint has just begun to hold. */
  private boolean follow(int joint, Command command, Observation now) {
    int dof = group.dof(joint);
    boolean before = held[joint];
    held[joint] = command.mode(dof) == CommandMode.HOLD;
    if (!held[joint] || !before) {
      anchors[joint] = now.positions()[dof];
      integrals[joint] = 0;
    }
    if (!held[joint]) {
      // What the last command bore beyond the model's weight, such as a payload, is borne on.
      loads[joint] = command.value(dof) - gravity[dof];
      accelerations[joint] = 0;
      return false;
    }
    double omega = FREQUENCY / period;
    double error = anchors[joint] - now.positions()[dof];
    double integral = integrals[joint] + INTEGRAL_RATE * FREQUENCY * error;
    integrals[joint] = Math.max(-MOST_WINDUP, Math.min(MOST_WINDUP, integral));
    accelerations[joint] = omega * (omega * (error + integrals[joint]) - 2 * now.velocities()[dof]);
    return !before;
  }

  private double holdingEffort(int joint) {
    double effort = gravity(joint) + loads[joint];
    for (int other = 0; other < held.length; other++) {
      effort += mass.unsafe_get(joint, other) * accelerations[other];
    }
    double most = model.dofs().get(group.dof(joint)).limits().effort();
    return Math.max(-most, Math.min(most, effort));
  }
}

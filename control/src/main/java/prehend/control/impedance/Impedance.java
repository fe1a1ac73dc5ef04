package prehend.control.impedance;

import prehend.core.model.Joint;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;

/**
 * Equation 4 of Eiband et al. 2019: τ = Jᵀ (spring's wrench) + g(q). The motions that leave the
 * tool in place are damped too, and drawn gently to the posture at the start.
 */
final class Impedance implements Compliance {
  /** Slows every motion that the target's twist does not ask for, however soft the spring [1/s]. */
  private static final double DRAG = 4;

  /** The squared frequency of the pull toward the start posture [1/s²]. */
  private static final double POSTURE_PULL = 4;

  private final JointGroup arm;
  private final ToolState tool;
  private final CartesianSpring spring;
  private final Joint[] joints;
  private final double[] rest;
  private final double[] gravity;
  private final double[] settling;
  private final double[] wrench = new double[6];
  private final double[] correction = new double[6];

  Impedance(RobotDescription robot, String group, String toolLink) {
    arm = robot.group(group, CommandMode.TORQUE);
    tool = new ToolState(robot, group, toolLink);
    spring = new CartesianSpring(tool, Math.max(robot.period(), 1 / arm.rate()));
    joints = arm.dofs().stream().map(robot.model().dofs()::get).toArray(Joint[]::new);
    rest = new double[robot.model().dofCount()];
    gravity = new double[rest.length];
    settling = new double[arm.size()];
  }

  @Override
  public void start(Observation observation) {
    System.arraycopy(observation.positions(), 0, rest, 0, rest.length);
  }

  @Override
  public void step(Observation observation, CartesianTarget target, Command command) {
    tool.update(observation);
    spring.pull(target, wrench);
    settle(observation, target);
    tool.kinematics.gravityTorques(gravity);
    for (int joint = 0; joint < joints.length; joint++) {
      double torque = gravity[arm.dof(joint)];
      for (int axis = 0; axis < 6; axis++) {
        torque += tool.jacobian.unsafe_get(axis, joint) * (wrench[axis] + correction[axis]);
      }
      for (int other = 0; other < joints.length; other++) {
        torque += spring.inertia.mass.unsafe_get(joint, other) * settling[other];
      }
      double most = joints[joint].limits().effort();
      command.set(arm.dof(joint), CommandMode.TORQUE, Math.max(-most, Math.min(most, torque)));
    }
  }

  /** Joint accelerations for drag and posture, and the wrench that keeps them off the target. */
  private void settle(Observation observation, CartesianTarget target) {
    for (int axis = 0; axis < 6; axis++) {
      correction[axis] = DRAG * target.twist()[axis];
    }
    for (int joint = 0; joint < joints.length; joint++) {
      int dof = arm.dof(joint);
      double pull = POSTURE_PULL * (rest[dof] - observation.positions()[dof]);
      settling[joint] = pull - DRAG * observation.velocities()[dof];
      for (int axis = 0; axis < 6; axis++) {
        correction[axis] -= tool.jacobian.unsafe_get(axis, joint) * pull;
      }
    }
    spring.inertia.toWrench(correction);
  }
}

package prehend.control.impedance;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import prehend.core.internal.Poses;
import prehend.core.model.Joint;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;

/**
 * Moves a commanded pose x as D (ẋ − ẋ_d) = K (x_d − x) + w_d + w, with the wrist's wrench w, and
 * the joints after it. At rest this is the spring of {@link Impedance}. Measured joints enter only
 * at the start, so their delay cannot unsettle it.
 */
final class Admittance implements Compliance {
  /**
   * Against a rigid surface, a late loop chatters unless it is heavily damped. So small forces meet
   * heavy damping, and only a collision's get a quick way out.
   */
  static final Feel FIRM = new Feel(new Damping(2500, 20, 600), new Damping(80, 2, 20));

  /** Light enough for a person to lead the tool. */
  static final Feel LIGHT = new Feel(new Damping(120, 0, 120), new Damping(4, 0, 4));

  /** The virtual mass over the damping: it smooths the wrist's noise [s]. */
  private static final double RESPONSE_TIME = 0.02;

  private static final double FASTEST_YIELD = 0.25;
  private static final double FASTEST_ANGULAR_YIELD = 1;

  /** Bounds the joints' speed near a singular posture [m²]. */
  private static final double REGULARISER = 1e-4;

  /** Of each joint's top speed. */
  private static final double SPEED_SHARE = 0.8;

  /** One damping [N s/m or N m s/rad] up to a force [N or N m], and another for the excess. */
  record Damping(double below, double knee, double above) {
    double speed(double force, double leastDamping) {
      double small = Math.max(-knee, Math.min(knee, force));
      return small / Math.max(below, leastDamping)
          + (force - small) / Math.max(above, leastDamping);
    }
  }

  record Feel(Damping linear, Damping angular) {}

  private final JointGroup arm;
  private final Joint[] joints;
  private final double period;
  private final WristWrench wrist;
  private final Feel feel;
  private final ToolState commanded;
  private final double[] positions;
  private final double[] speeds;
  private final double[] load = new double[6];
  private final double[] error = new double[6];
  private final double[] yielding = new double[6];
  private final double[] twist = new double[6];
  private final DMatrixRMaj normal = new DMatrixRMaj(6, 6);
  private final CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM();

  Admittance(RobotDescription robot, String group, String tool, WristWrench wrist, Feel feel) {
    arm = robot.group(group, CommandMode.POSITION);
    joints = arm.dofs().stream().map(robot.model().dofs()::get).toArray(Joint[]::new);
    period = robot.period();
    this.wrist = wrist;
    this.feel = feel;
    commanded = new ToolState(robot, group, tool);
    positions = new double[robot.model().dofCount()];
    speeds = new double[positions.length];
  }

  @Override
  public void start(Observation observation) {
    System.arraycopy(observation.positions(), 0, positions, 0, positions.length);
    Arrays.fill(yielding, 0);
  }

  @Override
  public void step(Observation observation, CartesianTarget target, Command command) {
    commanded.update(positions, speeds);
    wrist.read(observation, load);
    Poses.difference(commanded.pose(), target.pose(), error);
    System.arraycopy(target.twist(), 0, twist, 0, 6);
    double blend = period / (period + RESPONSE_TIME);
    for (int axis = 0; axis < 6; axis++) {
      double speed = yieldAlong(axis, target);
      for (int i = 0; i < 6; i++) {
        yielding[i] += blend * speed * target.axis(i, axis);
      }
    }
    Poses.limit(yielding, FASTEST_YIELD, FASTEST_ANGULAR_YIELD);
    for (int i = 0; i < 6; i++) {
      twist[i] += yielding[i];
    }
    moveJoints();
    command.set(arm, CommandMode.POSITION, positions);
  }

  /** By how much the speed along a stiffness axis falls short of the balance of forces. */
  private double yieldAlong(int axis, CartesianTarget target) {
    double stiffness = Math.max(0, target.stiffness()[axis]);
    double force = 0;
    double speed = 0;
    for (int i = 0; i < 6; i++) {
      force += target.axis(i, axis) * (stiffness * error[i] + target.wrench()[i] + load[i]);
      speed += target.axis(i, axis) * yielding[i];
    }
    Damping damping = axis < 3 ? feel.linear : feel.angular;
    // With less damping than this, a stiff spring would overshoot.
    return damping.speed(force, 4 * stiffness * (period + RESPONSE_TIME)) - speed;
  }

  /** Damped least squares, slowed as a whole so that the tool keeps its direction. */
  private void moveJoints() {
    CommonOps_DDRM.multOuter(commanded.jacobian, normal);
    for (int i = 0; i < 6; i++) {
      normal.add(i, i, REGULARISER);
    }
    cholesky.decompose(normal);
    TriangularSolver_DDRM.solveL(normal.data, twist, 6);
    TriangularSolver_DDRM.solveTranL(normal.data, twist, 6);
    double excess = 1;
    for (int joint = 0; joint < joints.length; joint++) {
      double speed = 0;
      for (int i = 0; i < 6; i++) {
        speed += commanded.jacobian.unsafe_get(i, joint) * twist[i];
      }
      speeds[arm.dof(joint)] = speed;
      excess = Math.max(excess, Math.abs(speed) / (SPEED_SHARE * joints[joint].limits().speed()));
    }
    for (int joint = 0; joint < joints.length; joint++) {
      int dof = arm.dof(joint);
      positions[dof] = joints[joint].limits().clamp(positions[dof] + period * speeds[dof] / excess);
    }
  }
}

package prehend.control.impedance;

import org.ejml.data.DMatrixRMaj;
import prehend.core.geometry.Transform;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;

/** Where an arm's tool is and how it moves, from the arm's joints. */
public final class ToolState {
  final JointGroup arm;
  final Kinematics kinematics;

  /** 6 × the arm's joints. */
  final DMatrixRMaj jacobian;

  private final int link;
  private final DMatrixRMaj wholeJacobian;
  private final double[] pose = {0, 0, 0, 1, 0, 0, 0};
  private final double[] twist = new double[6];

  /** The tool is a link that the group's joints move. */
  public ToolState(RobotDescription robot, String group, String tool) {
    RobotModel model = robot.model();
    arm = robot.group(group);
    link = model.linkIndex(tool);
    kinematics = new Kinematics(model);
    jacobian = new DMatrixRMaj(6, arm.size());
    wholeJacobian = new DMatrixRMaj(6, model.dofCount());
    int mover = link;
    while (mover > 0 && !arm.dofs().contains(model.driveOf(mover).dof())) {
      mover = model.parent(mover);
    }
    if (mover == 0) {
      throw new InputException(
          "no joint of \"" + group + "\" moves \"" + tool + "\"", "Name a link of that arm");
    }
  }

  public void update(Observation observation) {
    update(observation.positions(), observation.velocities());
  }

  /** Takes whole joint vectors. */
  public void update(double[] positions, double[] velocities) {
    kinematics.update(positions);
    jacobianOf(link, Vec3.ZERO, jacobian);
    for (int row = 0; row < 6; row++) {
      twist[row] = 0;
      for (int joint = 0; joint < arm.size(); joint++) {
        twist[row] += jacobian.unsafe_get(row, joint) * velocities[arm.dof(joint)];
      }
    }
    Transform frame = kinematics.worldFromLink(link);
    pose[0] = frame.x();
    pose[1] = frame.y();
    pose[2] = frame.z();
    updateQuaternion(frame);
  }

  /** A view of x, y, z, qw, qx, qy, qz. The quaternion's sign never jumps between updates. */
  public double[] pose() {
    return pose;
  }

  /** A view of the velocity [m/s, rad/s]. */
  public double[] twist() {
    return twist;
  }

  /** Overwrites a matrix with the arm's columns of a point's Jacobian. */
  void jacobianOf(int anyLink, Vec3 point, DMatrixRMaj columns) {
    kinematics.jacobian(anyLink, point, wholeJacobian);
    for (int row = 0; row < 6; row++) {
      for (int joint = 0; joint < arm.size(); joint++) {
        columns.unsafe_set(row, joint, wholeJacobian.unsafe_get(row, arm.dof(joint)));
      }
    }
  }

  /** Every row of 4 q qᵀ is a multiple of q, and the one with the largest diagonal is precise. */
  private void updateQuaternion(Transform frame) {
    int best = 0;
    for (int row = 1; row < 4; row++) {
      best = product(frame, row, row) > product(frame, best, best) ? row : best;
    }
    double agreement = 0;
    for (int i = 0; i < 4; i++) {
      agreement += pose[3 + i] * product(frame, best, i);
    }
    double scale = (agreement < 0 ? -0.5 : 0.5) / Math.sqrt(product(frame, best, best));
    for (int i = 0; i < 4; i++) {
      pose[3 + i] = scale * product(frame, best, i);
    }
  }

  /** Four times the product of two of the quaternion's components, w being the first. */
  private static double product(Transform frame, int first, int second) {
    if (first == second) {
      double trace = frame.rotation(0, 0) + frame.rotation(1, 1) + frame.rotation(2, 2);
      return first == 0 ? 1 + trace : 1 + 2 * frame.rotation(first - 1, first - 1) - trace;
    }
    if (first == 0 || second == 0) {
      int next = (first + second) % 3;
      int last = (next + 1) % 3;
      return frame.rotation(last, next) - frame.rotation(next, last);
    }
    return frame.rotation(first - 1, second - 1) + frame.rotation(second - 1, first - 1);
  }
}

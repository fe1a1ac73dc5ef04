package prehend.worlds.internal.bottle.program;

import prehend.control.impedance.CartesianTarget;
import prehend.control.impedance.Compliance;
import prehend.control.impedance.WristWrench;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;

/**
 * The left arm. Its joints are soft, and it keeps its place until it is pushed harder than the task
 * ever does; then it comes along, and stays where it is left.
 */
public final class HoldingArm {
  /** What its joint controllers are set to [N m/rad]. */
  public static final double JOINT_STIFFNESS = 1500;

  /** A deflection up to this is the task's own doing [m]. */
  private static final double SLACK = 0.004;

  /** The share of any further deflection that it gives up in a cycle. */
  private static final double YIELD = 0.5;

  private static final double STIFFNESS = 4000;
  private static final double ANGULAR_STIFFNESS = 200;

  private final JointGroup arm;
  private final Compliance compliance;
  private final Kinematics commanded;
  private final int palm;
  private final double period;
  private final CartesianTarget target = new CartesianTarget();
  private final double[] posture;
  private final double[] gravity;

  HoldingArm(RobotDescription robot, WristWrench wrist) {
    arm = robot.group("left_arm", CommandMode.POSITION);
    compliance = Compliance.admittance(robot, arm.name(), "left_palm", wrist);
    commanded = new Kinematics(robot.model());
    palm = robot.model().linkIndex("left_palm");
    period = robot.period();
    posture = new double[robot.model().dofCount()];
    gravity = new double[posture.length];
    target.setStiffness(STIFFNESS, ANGULAR_STIFFNESS);
  }

  /** Takes the arm over where it is. */
  void start(Observation observation) {
    System.arraycopy(observation.positions(), 0, posture, 0, posture.length);
    commanded.update(posture);
    target.setPose(commanded.pose(palm));
    compliance.start(observation);
  }

  /** Keeps the posture; soft joints must be sent past it to bear the arm's weight. */
  void bearWeight(Command command) {
    commanded.gravityTorques(gravity);
    for (int dof : arm.dofs()) {
      command.set(dof, CommandMode.POSITION, posture[dof] + gravity[dof] / JOINT_STIFFNESS);
    }
  }

  void step(Vec3 palmNow, Observation observation, Command command) {
    Vec3 deflection = palmNow.minus(commanded.pose(palm).position());
    Vec3 move = deflection.normalized().times(YIELD * Math.max(0, deflection.norm() - SLACK));
    move.times(1 / period).copyTo(target.twist(), 0);
    compliance.step(observation, target, command);
    Vec3.of(target.pose(), 0).plus(move).copyTo(target.pose(), 0);
    for (int dof : arm.dofs()) {
      posture[dof] = command.value(dof);
    }
    commanded.update(posture);
    bearWeight(command);
  }
}

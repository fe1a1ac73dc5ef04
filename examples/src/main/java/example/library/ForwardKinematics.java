package example.library;

import java.nio.file.Path;
import org.ejml.data.DMatrixRMaj;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.urdf.Urdf;

/** Puts a gripper on an arm from a URDF file, and finds the tool's pose and Jacobian. */
public final class ForwardKinematics {
  public static void main(String[] args) {
    RobotModel arm = Urdf.read(Path.of("my_arm.urdf"));
    RobotModel robot = arm.attach("tool0", Pose.IDENTITY, BuiltInRobots.robotiq85());
    Kinematics kinematics = new Kinematics(robot);
    kinematics.update(new double[robot.dofCount()]);
    Pose worldFromTool = kinematics.pose(robot.linkIndex("tool"));
    Print.line("the tool is %.3f m high", worldFromTool.position().z());

    DMatrixRMaj jacobian = new DMatrixRMaj(6, robot.dofCount());
    kinematics.jacobian(robot.linkIndex("tool0"), Vec3.ZERO, jacobian);
    Print.line(
        "the elbow moves the flange by %.3f m/rad", jacobian.get(0, robot.dofIndex("elbow")));
  }
}

package prehend.control.impedance;

import java.util.Arrays;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;

/** What a tool should do in one cycle. The arrays are views: write into them. */
public final class CartesianTarget {
  private static final double USUAL_STIFFNESS = 1500;
  private static final double USUAL_ANGULAR_STIFFNESS = 50;

  private final double[] pose = {0, 0, 0, 1, 0, 0, 0};
  private final double[] twist = new double[6];
  private final double[] acceleration = new double[6];
  private final double[] wrench = new double[6];
  private final double[] stiffness = new double[6];
  private final double[] worldFromAxes = {1, 0, 0, 0, 1, 0, 0, 0, 1};

  /** At rest at the origin, with 1500 N/m and 50 N m/rad. */
  public CartesianTarget() {
    setStiffness(USUAL_STIFFNESS, USUAL_ANGULAR_STIFFNESS);
  }

  /** x, y, z, qw, qx, qy, qz. The quaternion's sign and length do not matter. */
  public double[] pose() {
    return pose;
  }

  /** The velocity of the pose [m/s, rad/s]. Left at 0, the tool lags a moving pose. */
  public double[] twist() {
    return twist;
  }

  /** The twist's rate of change, where it is known. */
  public double[] acceleration() {
    return acceleration;
  }

  /** What the tool exerts on its surroundings when it is at the pose [N, N m]. */
  public double[] wrench() {
    return wrench;
  }

  /** Along and about the {@link #setAxes axes} [N/m, N m/rad]; at 0 only the wrench acts. */
  public double[] stiffness() {
    return stiffness;
  }

  public void setPose(Pose worldFromTool) {
    worldFromTool.copyTo(pose, 0);
  }

  /** Is at one pose, with the twist that takes it to the next in a time [s]. */
  public void setPoseAndTwist(Pose worldFromTool, Pose next, double seconds) {
    setPose(worldFromTool);
    next.position().minus(worldFromTool.position()).times(1 / seconds).copyTo(twist, 0);
    Rotation turn = next.orientation().times(worldFromTool.orientation().inverse());
    turn.toVector().times(1 / seconds).copyTo(twist, 3);
  }

  /** Makes the stiffness the same in all directions [N/m, N m/rad]. */
  public void setStiffness(double linear, double angular) {
    Arrays.fill(stiffness, 0, 3, linear);
    Arrays.fill(stiffness, 3, 6, angular);
  }

  /** Turns the axes of the stiffness, which at first are the world's. */
  public void setAxes(Rotation worldFromStiffness) {
    worldFromStiffness.copyMatrixTo(worldFromAxes, 0);
  }

  /** Takes a pose of seven values, with no twist and no acceleration. */
  public void restAt(double[] worldFromTool) {
    System.arraycopy(worldFromTool, 0, pose, 0, pose.length);
    Arrays.fill(twist, 0);
    Arrays.fill(acceleration, 0);
  }

  /** A component, in the world, of one of the six stiffness axes. */
  double axis(int component, int axis) {
    return component / 3 == axis / 3 ? worldFromAxes[3 * (component % 3) + axis % 3] : 0;
  }
}

package prehend.core.model;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Transform;
import prehend.core.geometry.Vec3;

/**
 * Poses, Jacobians and gravity torques at the posture last given to {@link #update}. The world is
 * the root link's frame. One per thread; only {@link #pose} allocates.
 */
public final class Kinematics {
  /** Along -z [m/s²]. */
  public static final double GRAVITY = 9.81;

  private final RobotModel model;
  private final double[] positions;
  private final Transform[] parentFromLink;
  private final Transform[] worldFromLink;
  private final Joint[] joints;
  private final RobotModel.Drive[] drives;
  private final boolean[] slides;
  private final int[][] movers;
  private final double[] axes;
  private final double[] point = new double[3];

  /** Starts with every joint at 0. */
  public Kinematics(RobotModel model) {
    this.model = model;
    int count = model.links().size();
    positions = new double[model.dofCount()];
    parentFromLink = new Transform[count];
    worldFromLink = new Transform[count];
    joints = new Joint[count];
    drives = new RobotModel.Drive[count];
    slides = new boolean[count];
    movers = new int[count][0];
    axes = new double[3 * count];
    Arrays.setAll(worldFromLink, link -> new Transform());
    for (int link = 1; link < count; link++) {
      joints[link] = model.jointOf(link);
      drives[link] = model.driveOf(link);
      slides[link] = joints[link].type() == Joint.Type.PRISMATIC;
      parentFromLink[link] = Transform.of(joints[link].parentFromChild());
      movers[link] = movers[model.parent(link)];
      if (drives[link].dof() >= 0) {
        movers[link] = Arrays.copyOf(movers[link], movers[link].length + 1);
        movers[link][movers[link].length - 1] = link;
      }
    }
    update(positions);
  }

  public RobotModel model() {
    return model;
  }

  /** Moves to the joint vector that {@code q} starts with. */
  public void update(double[] q) {
    System.arraycopy(q, 0, positions, 0, positions.length);
    for (int link = 1; link < worldFromLink.length; link++) {
      Transform frame = worldFromLink[link];
      frame.setProduct(worldFromLink[model.parent(link)], parentFromLink[link]);
      if (joints[link].type() != Joint.Type.FIXED) {
        Vec3 axis = joints[link].axis();
        frame.rotate(axis, axes, 3 * link);
        if (slides[link]) {
          frame.slide(axis, drives[link].position(q));
        } else {
          frame.turn(axis, drives[link].position(q));
        }
      }
    }
  }

  /** One entry of the current joint vector. */
  public double position(int dof) {
    return positions[dof];
  }

  /** A link's pose in the world. */
  public Pose pose(int link) {
    return worldFromLink[link].toPose();
  }

  /** A link's pose as a view, which the next update overwrites. Do not change it. */
  public Transform worldFromLink(int link) {
    return worldFromLink[link];
  }

  /**
   * Overwrites a matrix with the 6 × dofs Jacobian of a point fixed in a link: linear rows, then
   * angular rows, in world axes.
   */
  public void jacobian(int link, Vec3 pointInLink, DMatrixRMaj jacobian) {
    int n = positions.length;
    jacobian.reshape(6, n);
    jacobian.zero();
    worldFromLink[link].transform(pointInLink, point, 0);
    double[] out = jacobian.data;
    for (int mover : movers[link]) {
      int dof = drives[mover].dof();
      double ax = drives[mover].multiplier() * axes[3 * mover];
      double ay = drives[mover].multiplier() * axes[3 * mover + 1];
      double az = drives[mover].multiplier() * axes[3 * mover + 2];
      int axisRow = slides[mover] ? 0 : 3;
      out[axisRow * n + dof] += ax;
      out[(axisRow + 1) * n + dof] += ay;
      out[(axisRow + 2) * n + dof] += az;
      if (!slides[mover]) {
        double rx = point[0] - worldFromLink[mover].x();
        double ry = point[1] - worldFromLink[mover].y();
        double rz = point[2] - worldFromLink[mover].z();
        out[dof] += ay * rz - az * ry;
        out[n + dof] += az * rx - ax * rz;
        out[2 * n + dof] += ax * ry - ay * rx;
      }
    }
  }

  /**
   * Adds Jᵀ f to the joint vector that starts at {@code offset}: the torques that equal a force on
   * a link at a point, both in the world. It is also the gradient of that point's travel along f.
   */
  public void addForce(
      int link, double[] at, double fx, double fy, double fz, double[] torques, int offset) {
    for (int mover : movers[link]) {
      double rx = at[0] - worldFromLink[mover].x();
      double ry = at[1] - worldFromLink[mover].y();
      double rz = at[2] - worldFromLink[mover].z();
      torques[offset + drives[mover].dof()] +=
          slides[mover]
              ? alongAxis(mover, fx, fy, fz)
              : alongAxis(mover, ry * fz - rz * fy, rz * fx - rx * fz, rx * fy - ry * fx);
    }
  }

  /** Adds the torques that equal a moment on a link, in world axes; see {@link #addForce}. */
  public void addMoment(int link, double mx, double my, double mz, double[] torques, int offset) {
    for (int mover : movers[link]) {
      if (!slides[mover]) {
        torques[offset + drives[mover].dof()] += alongAxis(mover, mx, my, mz);
      }
    }
  }

  /** Overwrites a joint vector with the torques that hold the robot still against gravity. */
  public void gravityTorques(double[] torques) {
    Arrays.fill(torques, 0, positions.length, 0);
    for (int link = 1; link < worldFromLink.length; link++) {
      Inertia inertia = model.links().get(link).inertia();
      worldFromLink[link].transform(inertia.linkFromCentre().position(), point, 0);
      addForce(link, point, 0, 0, GRAVITY * inertia.mass(), torques, 0);
    }
  }

  /**
   * Overwrites six values with the weight of a link and all that it carries, as a force and a
   * torque in the link's frame: what a sensor beneath it reads at rest.
   */
  public void carriedWeight(int link, double[] wrench) {
    Transform frame = worldFromLink[link];
    double force = 0;
    double momentX = 0;
    double momentY = 0;
    // Links are in depth-first order, so those carried follow directly.
    for (int part = link;
        part < worldFromLink.length && (part == link || model.parent(part) >= link);
        part++) {
      Inertia inertia = model.links().get(part).inertia();
      worldFromLink[part].transform(inertia.linkFromCentre().position(), point, 0);
      double weight = -GRAVITY * inertia.mass();
      force += weight;
      momentX += (point[1] - frame.y()) * weight;
      momentY -= (point[0] - frame.x()) * weight;
    }
    for (int row = 0; row < 3; row++) {
      wrench[row] = frame.rotatedBack(row, 0, 0, force);
      wrench[3 + row] = frame.rotatedBack(row, momentX, momentY, 0);
    }
  }

  private double alongAxis(int link, double x, double y, double z) {
    return drives[link].multiplier()
        * (axes[3 * link] * x + axes[3 * link + 1] * y + axes[3 * link + 2] * z);
  }
}

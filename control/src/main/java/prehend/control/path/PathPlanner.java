package prehend.control.path;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import prehend.control.collision.CollisionScene;
import prehend.control.collision.Proximities;
import prehend.control.collision.Sweeps;
import prehend.control.internal.JointArguments;
import prehend.core.model.Kinematics;

/**
 * Plans paths on which nothing touches, for some of a robot's dofs. A path is a list of whole joint
 * vectors joined by straight lines; the other dofs stay as they are at the start. If start and goal
 * are within the joint limits, so is the path. The budget counts iterations, so a seed always gives
 * the same answer. One per thread.
 */
public final class PathPlanner {
  /** The samples that a search draws, unless told otherwise, before it gives up. */
  public static final int DEFAULT_ITERATIONS = 100_000;

  private static final int SHORTCUTS = 200;

  /** Lines that come this near a contact are not worth certifying [m]. */
  private static final double GRAZE = 5e-4;

  private final CollisionScene scene;
  private final int[] dofs;
  private final int iterations;
  private final Sweeps sweeps;
  private final Proximities near;
  private final Kinematics kinematics;

  public PathPlanner(CollisionScene scene, List<Integer> dofs) {
    this(scene, dofs, DEFAULT_ITERATIONS);
  }

  /** A planner that gives up after this many samples. */
  public PathPlanner(CollisionScene scene, List<Integer> dofs, int iterations) {
    this.scene = scene;
    this.dofs =
        JointArguments.dofs(scene.model(), dofs).stream()
            .mapToInt(Integer::intValue)
            .distinct()
            .toArray();
    this.iterations = iterations;
    sweeps = new Sweeps(scene);
    near = new Proximities(scene);
    kinematics = new Kinematics(scene.model());
  }

  /** A short path; empty if start or goal is in collision, or if the budget runs out. */
  public Optional<List<double[]>> plan(double[] start, double[] goal, RandomGenerator random) {
    return firstPath(start, goal, random).map(path -> shorten(path, random));
  }

  /** As {@link #plan}, but the first path that is found: the straight line if that is free. */
  public Optional<List<double[]>> firstPath(double[] start, double[] goal, RandomGenerator random) {
    JointArguments.posture("the goal", scene.model(), goal);
    double[] from = JointArguments.posture("the start", scene.model(), start).clone();
    double[] to = start.clone();
    for (int dof : dofs) {
      to[dof] = goal[dof];
    }
    if (!sweeps.isFree(from) || !sweeps.isFree(to)) {
      return Optional.empty();
    }
    if (sweeps.isFree(from, to)) {
      return Optional.of(List.of(from, to));
    }
    JointSpace space = new JointSpace(scene.model(), dofs, from, to);
    return new RrtConnect(sweeps, new Retraction(near, kinematics), space, graze(from, to), random)
        .search(iterations);
  }

  /** A free path with the same ends as a given free one, and no longer. */
  public List<double[]> shorten(List<double[]> path, RandomGenerator random) {
    double graze = graze(path.get(0), path.get(path.size() - 1));
    return List.copyOf(new Shortener(sweeps, dofs, graze, random).shorten(path, SHORTCUTS));
  }

  /**
   * A free path made shorter still by AICO, or else the given free path. It is not worth its time
   * on a path that only seeds a trajectory.
   */
  public List<double[]> tighten(List<double[]> path, RandomGenerator random) {
    if (path.size() <= 2) {
      return path;
    }
    List<double[]> taut = Smoother.taut(scene, dofs, path);
    double graze = graze(path.get(0), path.get(path.size() - 1));
    for (int i = 1; i < taut.size(); i++) {
      if (!sweeps.isFree(taut.get(i - 1), taut.get(i), graze)) {
        return path;
      }
    }
    List<double[]> shorter = shorten(taut, random);
    return JointPaths.length(shorter) < JointPaths.length(path) ? shorter : path;
  }

  /** Whether nothing touches at a joint vector. */
  public boolean isFree(double[] q) {
    return sweeps.isFree(q);
  }

  /** True only if nothing touches anywhere on the straight line between two joint vectors. */
  public boolean isFree(double[] from, double[] to) {
    return sweeps.isFree(from, to);
  }

  /** A path cannot keep farther from a contact than its own ends do. */
  private double graze(double[] start, double[] goal) {
    double graze = GRAZE;
    for (double[] end : List.of(start, goal)) {
      kinematics.update(end);
      for (int i = near.find(kinematics, 4 * GRAZE) - 1; i >= 0; i--) {
        graze = Math.min(graze, near.distance(i) / 4);
      }
    }
    return Math.max(graze, Sweeps.FINEST_GRAZE);
  }
}

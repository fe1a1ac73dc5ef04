package prehend.control.grasp;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import prehend.control.aico.MotionPlan;
import prehend.control.collision.CollisionScene;
import prehend.control.path.PathPlanner;
import prehend.control.task.Task;
import prehend.control.task.TaskSet;
import prehend.control.task.TaskVariables;
import prehend.core.geometry.Vec3;
import prehend.core.robot.RobotDescription;

/** Poses the reach, the carry and the lift as tasks for AICO (sections IV-B.2 and IV-B.3). */
final class ArmMotions {
  /** How far the hand comes straight down at the end of a motion, and goes up afterwards [m]. */
  static final double APPROACH = 0.07;

  /** The paper's T = 400 at τ = 0.01 [s]. */
  private static final double DURATION = 4;

  /** A table is open space: a path that this many samples miss is not there. */
  private static final int PATH_SAMPLES = 5000;

  private static final double LIFT_DURATION = 1;
  private static final double DESCENT_PHASE = 0.75;
  private static final double FINGERS_READY_PHASE = 0.6;

  /** An item stays level if the carry turns its up direction by less than this cosine. */
  private static final double SAME_SIDE_UP = 0.95;

  /** In y_LIM's units. A lift may start from a joint that was pushed a little past its limit. */
  private static final double A_MARGIN_PAST_THE_LIMIT = 2;

  // Precisions are relative to a control cost of 1 for the slowest joint.
  private static final double GOAL = 1e6;
  private static final double COLLISION = 2e4;
  private static final double COLLISION_IN_A_LIFT = 1e3;
  private static final double DESCENT = 3e4;
  private static final double ABOVE_GOAL = 1e3;
  private static final double UPRIGHT = 1e3;
  private static final double LIMIT = 10;
  private static final double FINGERS = 1e2;
  private static final double STOP = 1e4;
  private static final double SLOWNESS = 1;
  private static final double GOAL_POSTURE = 1;

  private final RobotDescription robot;
  private final List<Integer> arm;
  private final Hand hand;
  private final ArmPostures postures;
  private final SelfContact selfContact;
  private final RandomGenerator random;
  private final Optimiser optimiser;

  ArmMotions(
      RobotDescription robot,
      Hand hand,
      ArmPostures postures,
      SelfContact selfContact,
      RandomGenerator random,
      Optimiser optimiser) {
    this.robot = robot;
    this.arm = robot.group("arm").dofs();
    this.hand = hand;
    this.postures = postures;
    this.selfContact = selfContact;
    this.random = random;
    this.optimiser = optimiser;
  }

  /** Conditions y_COL, and requires that nothing comes nearer than a clearance [m]. */
  static Task clearOf(CollisionScene scene, double clearance, double precision) {
    return awayFrom(scene, precision).within(TaskVariables.COLLISION_MARGIN - clearance);
  }

  private static Task awayFrom(CollisionScene scene, double precision) {
    return Task.on("an obstacle", TaskVariables.collisions(scene, TaskVariables.COLLISION_MARGIN))
        .precision(precision);
  }

  /** Moves arm and fingers into a pre-grasp, the whole joint vector {@code goal}. */
  MotionPlan reach(double[] start, HandTarget target, double[] goal, CollisionScene scene) {
    List<Integer> fingers = hand.plannedDofs();
    List<Integer> dofs = Stream.concat(arm.stream(), fingers.stream()).toList();
    List<Task> tasks = descendTo(target, goal, dofs);
    Task preGrasp =
        Task.on("the pre-grasp", TaskVariables.joints(fingers))
            .target(fingers.stream().mapToDouble(dof -> goal[dof]).toArray());
    tasks.add(preGrasp.precision(FINGERS).during(FINGERS_READY_PHASE, 1));
    tasks.add(preGrasp.precision(STOP).at(1));
    if (hand.wariness() < 1) {
      tasks.add(clearOf(scene, 0, COLLISION).during(0, DESCENT_PHASE));
      tasks.add(clearOf(scene, 0, hand.wariness() * COLLISION).during(DESCENT_PHASE, 1));
    } else {
      tasks.add(clearOf(scene, 0, COLLISION));
    }
    // Fingers that move by themselves are open long before the hand is there.
    double[] from = goal.clone();
    dofs.forEach(dof -> from[dof] = start[dof]);
    return plan(dofs, tasks, DURATION, seed(from, target, goal, dofs, scene));
  }

  /**
   * Carries an item with the fingers still, and level unless it must be turned over.
   *
   * @param loaded the scene with the item in the hand
   * @param bare the scene without the item, for the descent that ends with it on its support
   */
  MotionPlan carry(
      double[] start,
      HandTarget target,
      double[] goal,
      CollisionScene loaded,
      CollisionScene bare) {
    List<Task> tasks = descendTo(target, goal, arm);
    Vec3 upInPalm = target.worldFromPalm().orientation().inverse().rotate(Vec3.UNIT_Z);
    if (hand.worldFromPalm(start).orientation().rotate(upInPalm).z() > SAME_SIDE_UP) {
      tasks.add(target.axis(upInPalm, UPRIGHT));
    }
    tasks.add(clearOf(loaded, 0, COLLISION).during(0, DESCENT_PHASE));
    tasks.add(clearOf(bare, 0, hand.wariness() * COLLISION).during(DESCENT_PHASE, 1));
    double[] gripping = start.clone();
    arm.forEach(dof -> gripping[dof] = goal[dof]);
    return plan(arm, tasks, DURATION, seed(start, target, gripping, arm, loaded));
  }

  /**
   * Goes straight up from where the hand is, as far towards a height [m] as the arm can. It is the
   * way out of every contact, so touching something does not forbid it.
   */
  MotionPlan lift(double[] start, HandTarget here, double height, CollisionScene scene) {
    List<Task> tasks = new ArrayList<>(here.plumb(GOAL));
    tasks.add(here.raised(height).coordinate(Vec3.UNIT_Z, DESCENT).at(1));
    tasks.add(awayFrom(scene, COLLISION_IN_A_LIFT));
    tasks.add(selfContact.avoided());
    tasks.add(postures.withinLimits(LIMIT).within(A_MARGIN_PAST_THE_LIMIT));
    tasks.addAll(smoothStop(arm));
    return plan(arm, tasks, LIFT_DURATION, List.of(start));
  }

  /** Moves the arm alone to the ready posture. */
  MotionPlan withdraw(double[] start, CollisionScene scene) {
    double[] goal = start.clone();
    double[] ready = postures.ready();
    arm.forEach(dof -> goal[dof] = ready[dof]);
    List<Task> tasks = new ArrayList<>(smoothStop(arm));
    tasks.add(postures.near(goal, STOP).at(1));
    tasks.add(postures.withinLimits(LIMIT));
    tasks.add(clearOf(scene, 0, COLLISION));
    List<double[]> path =
        new PathPlanner(scene, arm, PATH_SAMPLES)
            .plan(start, goal, random)
            .orElse(List.of(start, goal));
    return plan(arm, tasks, DURATION, SeedPath.of(path, 1, goal));
  }

  private List<Task> descendTo(HandTarget target, double[] goal, List<Integer> dofs) {
    List<Task> tasks = new ArrayList<>(target.arrive(GOAL));
    target.plumb(DESCENT).forEach(task -> tasks.add(task.during(DESCENT_PHASE, 1)));
    tasks.add(target.raised(APPROACH).place(ABOVE_GOAL).at(DESCENT_PHASE));
    tasks.add(postures.near(goal, GOAL_POSTURE).at(1));
    tasks.add(postures.withinLimits(LIMIT));
    if (hand.wariness() < 1) {
      tasks.add(selfContact.avoided().during(DESCENT_PHASE, 1));
    }
    tasks.addAll(smoothStop(dofs));
    return tasks;
  }

  /** Conditions ẏ_VEL: lightly throughout, which evens out the speed, and firmly at the end. */
  private static List<Task> smoothStop(List<Integer> dofs) {
    Task stillness = Task.on("stillness", TaskVariables.joints(dofs));
    return List.of(stillness.velocityPrecision(SLOWNESS), stillness.velocityPrecision(STOP).at(1));
  }

  /** A free path to above the goal where one is found; AICO may still push a straight one clear. */
  private List<double[]> seed(
      double[] start, HandTarget target, double[] goal, List<Integer> dofs, CollisionScene scene) {
    double[] above = postures.solve(target.raised(APPROACH), goal, List.of()).posture();
    List<double[]> path =
        new PathPlanner(scene, dofs, PATH_SAMPLES)
            .plan(start, above, random)
            .orElse(List.of(start, above));
    return SeedPath.of(path, DESCENT_PHASE, goal);
  }

  private MotionPlan plan(
      List<Integer> dofs, List<Task> tasks, double duration, List<double[]> seed) {
    TaskSet set = new TaskSet(robot.model(), seed.get(0), dofs, tasks);
    return optimiser.plan(set, duration, robot.period(), seed);
  }
}

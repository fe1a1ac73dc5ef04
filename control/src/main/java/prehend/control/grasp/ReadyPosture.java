package prehend.control.grasp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prehend.control.aico.PostureSolver;
import prehend.control.aico.PostureSolver.Solution;
import prehend.control.task.Task;
import prehend.control.task.TaskSet;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.model.Joint;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

/** Finds the posture from which an arm works: elbow up, the hand above the table, pointing down. */
final class ReadyPosture {
  private static final Pose PALM = new Pose(new Vec3(0.42, 0, 0.62), Grasp.DOWNWARD);
  private static final Vec3 TOOL = new Vec3(0.42, 0, 0.40);
  private static final int GUESSES = 24;

  /** So many of the best are also tried against the robot's own links. */
  private static final int REFINED = 4;

  // What a joint at its limit, and a unit of the solver's cost, count in mean height [m].
  private static final double STRAIN = 0.1;
  private static final double HABIT = 0.005;

  /** An arm that cannot get there is ready at this share of the way. */
  private static final List<Double> SHARES = List.of(1.0, 0.85, 1.3, 0.7, 1.7, 0.55, 0.4, 2.2);

  private static final double CLEARANCE = 0.003;
  private static final double COLLISION_PRECISION = 1e2;

  private ReadyPosture() {}

  /** For a long hand on an arm whose joints are at 0 in the middle of their ranges. */
  static double[] ofPalm(Hand hand, List<Integer> arm) {
    RobotModel model = hand.model();
    double[] zero = new double[model.dofCount()];
    HandTarget target = new HandTarget(hand.palm(), Vec3.ZERO, PALM);
    TaskSet tasks = new ArmPostures(model, arm, zero).tasks(target, zero, List.of());
    RandomGenerator random = Seeds.stream(0, "ready posture");
    // Of the postures that reach the target, takes one that is high and turns its joints little.
    return best(
            Stream.generate(() -> PostureSolver.solve(tasks, near(zero, model, arm, random)))
                .limit(GUESSES),
            solution -> solution.cost() - meanHeight(model, solution.posture(), link -> true))
        .posture();
  }

  /** For a tool frame between the fingers, and joints of any ranges. */
  static double[] ofAnyArm(Hand hand, List<Integer> arm) {
    Optional<Solution> first = Optional.empty();
    for (double share : SHARES) {
      Solution found = at(TOOL.times(share), hand, arm);
      if (found.violated().isEmpty()) {
        return found.posture();
      }
      first = first.or(() -> Optional.of(found));
    }
    return first.orElseThrow().posture();
  }

  /** Any position within a joint's limits and half a turn of their middle. */
  static double draw(Joint joint, RandomGenerator random) {
    double half = Math.min(Math.PI, (joint.limits().upper() - joint.limits().lower()) / 2);
    return middle(joint) + half * random.nextDouble(-1, 1);
  }

  private static Solution at(Vec3 point, Hand hand, List<Integer> arm) {
    RobotModel model = hand.model();
    double[] middle = model.dofs().stream().mapToDouble(ReadyPosture::middle).toArray();
    ArmPostures postures = new ArmPostures(model, arm, middle);
    Task clear =
        ArmMotions.clearOf(new Surroundings(hand).among(List.of()), CLEARANCE, COLLISION_PRECISION);
    RandomGenerator random = Seeds.stream(0, "ready posture");
    ToDoubleFunction<Solution> awkwardness = solution -> awkwardness(model, arm, solution);
    List<Solution> found = new ArrayList<>();
    for (int quarters = 0; quarters < 4; quarters++) {
      Rotation down = Rotation.about(Vec3.UNIT_Z, quarters * Math.PI / 2).times(Grasp.DOWNWARD);
      HandTarget target = new HandTarget(hand.palm(), Vec3.ZERO, new Pose(point, down));
      TaskSet free = postures.tasks(target, middle, List.of());
      TaskSet whole = postures.tasks(target, middle, List.of(clear));
      Stream.generate(() -> PostureSolver.solve(free, anywhere(middle, model, arm, random)))
          .limit(GUESSES)
          .sorted(order(awkwardness))
          .limit(REFINED)
          .forEach(rough -> found.add(PostureSolver.solve(whole, rough.posture())));
    }
    return best(found.stream(), awkwardness);
  }

  /** Lowest where the joints are high, as with elbow and wrist up, and far from their limits. */
  private static double awkwardness(RobotModel model, List<Integer> arm, Solution solution) {
    double strain = 0;
    for (int dof : arm) {
      Joint joint = model.dofs().get(dof);
      double half = (joint.limits().upper() - joint.limits().lower()) / 2;
      strain += StrictMath.pow((solution.posture()[dof] - middle(joint)) / half, 4);
    }
    return STRAIN * strain
        + HABIT * solution.cost()
        - meanHeight(model, solution.posture(), link -> arm.contains(model.driveOf(link).dof()));
  }

  private static Solution best(Stream<Solution> solutions, ToDoubleFunction<Solution> cost) {
    return solutions.min(order(cost)).orElseThrow();
  }

  private static Comparator<Solution> order(ToDoubleFunction<Solution> cost) {
    return Comparator.comparing((Solution solution) -> solution.violated().isPresent())
        .thenComparingDouble(cost);
  }

  private static double[] near(
      double[] zero, RobotModel model, List<Integer> arm, RandomGenerator random) {
    double[] posture = zero.clone();
    arm.forEach(dof -> posture[dof] = model.dofs().get(dof).limits().clamp(random.nextGaussian()));
    return posture;
  }

  private static double[] anywhere(
      double[] others, RobotModel model, List<Integer> arm, RandomGenerator random) {
    double[] posture = others.clone();
    arm.forEach(dof -> posture[dof] = draw(model.dofs().get(dof), random));
    return posture;
  }

  private static double middle(Joint joint) {
    double middle = (joint.limits().lower() + joint.limits().upper()) / 2;
    return Double.isFinite(middle) ? middle : joint.limits().clamp(0);
  }

  private static double meanHeight(RobotModel model, double[] posture, IntPredicate links) {
    Kinematics kinematics = new Kinematics(model);
    kinematics.update(posture);
    return IntStream.range(0, model.links().size())
        .filter(links)
        .mapToDouble(link -> kinematics.worldFromLink(link).z())
        .average()
        .orElse(0);
  }
}

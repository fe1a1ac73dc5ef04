package prehend.control.grasp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import prehend.control.aico.MotionPlan;
import prehend.control.aico.PostureSolver.Solution;
import prehend.control.collision.CollisionScene;
import prehend.control.collision.Proximities;
import prehend.control.task.Task;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;

/** Chooses among the ways to grasp an item or to set it down, and plans the motion there. */
final class PickPlanner {
  /** How far above its support an item is let go [m], so that an error does not press it in. */
  private static final double DROP = 0.0015;

  /** How far a held item may seem to sink into its support [m]. */
  private static final double OVERLAP = 0.004;

  /** The least cosine between the hand's axis and straight down. */
  private static final double FROM_ABOVE = 0.3;

  private static final double CLEARANCE = 0.003;
  private static final double COLLISION_PRECISION = 1e3;

  /** A held item is meant to meet its support, so y_COL counts this many times less. */
  private static final double SOFTER_WHEN_PLACING = 10;

  private static final double COST_OF_A_SECOND = 0.1;
  private static final double COST_OF_A_GRAZE = 1000;
  private static final int GOALS_TRIED = 3;

  private final Hand hand;
  private final ArmPostures postures;
  private final ArmMotions motions;
  private final Surroundings surroundings;
  private final SelfContact selfContact;

  PickPlanner(
      Hand hand,
      ArmPostures postures,
      ArmMotions motions,
      Surroundings surroundings,
      SelfContact selfContact) {
    this.hand = hand;
    this.postures = postures;
    this.motions = motions;
    this.surroundings = surroundings;
    this.selfContact = selfContact;
  }

  /**
   * Plans from a whole joint vector into a pre-grasp, from the first tier that has a feasible one.
   */
  Choice reach(double[] start, Item item, List<List<Grasp>> tiers, List<Item> obstacles) {
    CollisionScene scene = surroundings.with(item, obstacles);
    Choice choice = new Choice.Hindered("its shape");
    for (int tier = 0; tier < tiers.size() && choice instanceof Choice.Hindered; tier++) {
      choice = reach(start, item, tiers.get(tier), scene);
    }
    return choice;
  }

  private Choice reach(double[] start, Item item, List<Grasp> grasps, CollisionScene scene) {
    Task clear = clearOf(scene);
    List<Goal> goals = new ArrayList<>();
    grasps.forEach(grasp -> goals.add(goal(start, item, grasp, clear)));
    return choose(goals, goal -> motions.reach(start, goal.target(), goal.posture(), scene));
  }

  /** Whether any of the grasps has a posture. */
  boolean reaches(Item item, List<Grasp> grasps, List<Item> obstacles) {
    Task clear = clearOf(surroundings.with(item, obstacles));
    return grasps.stream()
        .anyMatch(grasp -> goal(postures.ready(), item, grasp, clear).hindrance().isEmpty());
  }

  /** Plans from a whole joint vector to just above where the held item should rest. */
  Choice carry(double[] start, Held held, Item placed, List<Item> obstacles) {
    CollisionScene loaded = surroundings.holding(held, obstacles);
    CollisionScene bare = surroundings.without(held.name(), obstacles);
    Task clear =
        ArmMotions.clearOf(
            loaded, -OVERLAP, hand.wariness() * COLLISION_PRECISION / SOFTER_WHEN_PLACING);

    // The overlap that the item is allowed would also let an opening finger graze a tray's wall.
    Proximities fingers = new Proximities(bare);
    Kinematics kinematics = new Kinematics(hand.model());
    List<Goal> goals = new ArrayList<>();
    for (Pose worldFromItem : Symmetry.lookAlikes(placed)) {
      Pose worldFromPalm = worldFromItem.times(held.palmFromItem().inverse());
      HandTarget target =
          new HandTarget(hand.palm(), held.palmFromItem().position(), worldFromPalm);
      if (worldFromPalm.orientation().rotate(Vec3.UNIT_Z).z() < -FROM_ABOVE) {
        Goal goal = goal(start, target.raised(DROP), held, clear);
        kinematics.update(goal.posture());
        goals.add(fingers.isFree(kinematics) ? goal : goal.costing(COST_OF_A_GRAZE));
      }
    }
    return choose(goals, goal -> motions.carry(start, goal.target(), goal.posture(), loaded, bare));
  }

  private Task clearOf(CollisionScene scene) {
    return ArmMotions.clearOf(scene, CLEARANCE, hand.wariness() * COLLISION_PRECISION);
  }

  private Goal goal(double[] start, Item item, Grasp grasp, Task clear) {
    Pose palmFromTips = hand.palmFromTips(grasp.grip());
    Pose worldFromPalm = grasp.worldFromTips().times(palmFromTips.inverse());
    HandTarget target = new HandTarget(hand.palm(), palmFromTips.position(), worldFromPalm);
    Held held = new Held(item.name(), item.solid().in(worldFromPalm.inverse()), grasp.grip());
    return goal(start, target, held, clear);
  }

  /** Solves for the arm with the fingers open, as they are before a grasp and after a release. */
  private Goal goal(double[] start, HandTarget target, Held held, Task clear) {
    Solution open = hand.open(start, held.grip());
    Solution whole =
        open.violated().isPresent()
            ? open
            : postures.solve(target, open.posture(), List.of(selfContact.refused(), clear));
    double cost = whole.cost() + COST_OF_A_SECOND * postures.travelTime(start, whole.posture());
    return new Goal(target, held, whole.posture(), cost, whole.violated());
  }

  private static Choice choose(List<Goal> goals, Function<Goal, MotionPlan> planner) {
    goals.sort(
        Comparator.comparing((Goal goal) -> goal.hindrance().isPresent())
            .thenComparingDouble(Goal::cost));
    String hindrance =
        goals.stream().findFirst().flatMap(Goal::hindrance).orElse("the way that it is held");
    for (Goal goal : goals.subList(0, Math.min(GOALS_TRIED, goals.size()))) {
      if (goal.hindrance().isEmpty()) {
        MotionPlan plan = planner.apply(goal);
        if (plan.violated().isEmpty()) {
          return new Choice.Planned(plan, goal.held());
        }
        hindrance = plan.violated().orElseThrow();
      }
    }
    return new Choice.Hindered(hindrance);
  }

  /** A plan and how it leaves the item in the hand, or what stands in the way. */
  sealed interface Choice {
    record Planned(MotionPlan plan, Held held) implements Choice {}

    record Hindered(String by) implements Choice {}
  }

  /** One way to end a motion. */
  private record Goal(
      HandTarget target, Held held, double[] posture, double cost, Optional<String> hindrance) {
    Goal costing(double more) {
      return new Goal(target, held, posture, cost + more, hindrance);
    }
  }
}

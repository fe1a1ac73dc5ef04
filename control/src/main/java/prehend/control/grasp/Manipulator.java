package prehend.control.grasp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import prehend.control.aico.FollowPlan;
import prehend.control.aico.MotionPlan;
import prehend.control.aico.MotionPlanner;
import prehend.control.collision.CollisionScene;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.recording.Signals;
import prehend.core.robot.CommandMode;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Journal;
import prehend.core.skill.Monitor;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;

/**
 * The skills behind "grab" and "put on", for an arm with a tactile hand or a gripper. Each motion
 * is planned when its skill starts; one that cannot be planned fails with the reason and moves
 * nothing. The journal gets the metrics {@code reachMillis} and {@code placeMillis}.
 */
public final class Manipulator {
  /** Stands for whatever the hand holds until it has grasped something itself. */
  private static final Grip NOMINAL_GRIP = new Grip(Grip.Style.CENTRIC, 0.03);

  private static final Skill NEEDLESS = Deferred.ended(Outcome.done("there was no need"));

  /** An arm that is so soon at the ready posture counts as there [s]. */
  private static final double NEGLIGIBLE_TRAVEL = 0.1;

  private final RobotDescription robot;
  private final Journal journal;
  private final Hand hand;
  private final ArmPostures postures;
  private final ArmMotions motions;
  private final PickPlanner planner;
  private final Surroundings surroundings;
  private final SelfContact selfContact;
  private final List<Supplier<Monitor>> gripMonitors = new ArrayList<>();
  private Held held;
  private Optional<Item> released = Optional.empty();

  Manipulator(RobotDescription robot, Journal journal, long seed, Optimiser optimiser) {
    this.robot = robot;
    this.journal = journal;
    List<Integer> arm = robot.group("arm", CommandMode.POSITION).dofs();
    hand = Hand.of(robot);
    postures = new ArmPostures(robot.model(), arm, hand.ready(arm));
    surroundings = new Surroundings(hand);
    selfContact = new SelfContact(surroundings);
    motions =
        new ArmMotions(robot, hand, postures, selfContact, Seeds.stream(seed, "paths"), optimiser);
    planner = new PickPlanner(hand, postures, motions, surroundings, selfContact);
    Shape ball = new Shape.Sphere(NOMINAL_GRIP.halfWidth());
    held = new Held("the object", new Solid(ball, hand.palmFromTips(NOMINAL_GRIP)), NOMINAL_GRIP);
  }

  /**
   * Needs a group "arm" that takes positions, and a group "hand". That is either a two-finger
   * gripper that takes positions, with a link "tool" between its pads, or a hand that takes
   * velocities, with a link "palm" and tactile arrays on the fingertips. Other robots are refused.
   */
  public static Manipulator of(RobotDescription robot, Journal journal, long seed) {
    return new Manipulator(robot, journal, seed, MotionPlanner::plan);
  }

  /** A whole joint vector to start from: the hand open, high above the table, pointing down. */
  public static double[] readyPosture(RobotDescription robot) {
    Manipulator manipulator = of(robot, new Journal(), 0);
    return manipulator.hand.open(manipulator.postures.ready(), NOMINAL_GRIP).posture();
  }

  /**
   * Reaches for an item, closes the hand by touch and lifts it. It takes it from above with the
   * whole hand or, where that cannot be done, pinches it.
   */
  public List<Skill> grab(Item target, List<Item> obstacles) {
    double throat = hand.throat();
    return grab(
        target,
        List.of(
            Grasp.fromAbove(target, throat),
            Grasp.pinches(target, throat),
            Grasp.shallowPinches(target, throat)),
        obstacles);
  }

  /** Grabs an item whose z axis lies level in such a way that it can then be placed upright. */
  public List<Skill> grabToStandUp(Item target, List<Item> obstacles) {
    return grab(target, List.of(Grasp.forStandingUp(target, hand.throat())), obstacles);
  }

  /** Whether the hand opens wide enough to take an item from above. */
  public boolean spans(Item item) {
    return Grasp.fromAbove(item, hand.throat()).stream()
        .anyMatch(grasp -> hand.open(postures.ready(), grasp.grip()).violated().isEmpty());
  }

  /** Whether the arm has a posture, clear of obstacles, in which to take an item from above. */
  public boolean reaches(Item item, List<Item> obstacles) {
    return planner.reaches(item, Grasp.fromAbove(item, hand.throat()), obstacles);
  }

  /** Carries the held item to where it should rest, lets go and backs off. */
  public List<Skill> place(Pose worldFromItem, List<Item> obstacles) {
    String name = held.name();
    Item placed = new Item(name, held.inPalm().shape(), worldFromItem);
    return List.of(
        holding(
            planned(
                "carry " + name,
                "placeMillis",
                start -> planner.carry(start, held, placed, obstacles),
                motion -> motion)),
        new Deferred("release " + name, this::release),
        new Deferred("back off", now -> lift(now, surroundings.with(placed, obstacles))));
  }

  /**
   * The way out after a failure: opens the hand unless it holds something, and rises if near any
   * item or if the arm touches itself.
   */
  public List<Skill> retreat(List<Item> obstacles) {
    return List.of(
        new Deferred("open the hand", now -> feelsObject(now) ? NEEDLESS : open("open the hand")),
        new Deferred("back off", now -> liftIfNear(now, obstacles)));
  }

  /**
   * The channel {@code touch}: from 0 towards 1 as the fingertips press, so all firm grips read
   * alike.
   */
  public Signals touch() {
    return Signals.of(
        List.of("touch"), (observation, values) -> values[0] = hand.firmness(observation));
  }

  /** Has a monitor, asked for anew each time, watch every lift and carry from now on. */
  public void watchWhileHolding(Supplier<Monitor> monitor) {
    gripMonitors.add(monitor);
  }

  /** Whether fingertips press on something. */
  public boolean feelsObject(Observation observation) {
    return hand.feelsObject(observation);
  }

  /** Where the item last grasped is, if the hand still holds it. */
  public Pose worldFromGrasp(Observation observation) {
    return hand.worldFromPalm(observation.positions()).times(held.palmFromItem());
  }

  /** The item between the fingers, if they feel one. */
  public Optional<Item> held(Observation observation) {
    return feelsObject(observation)
        ? Optional.of(new Item(held.name(), held.inPalm().shape(), worldFromGrasp(observation)))
        : Optional.empty();
  }

  /** The item that was placed last, where the hand let go of it. */
  public Optional<Item> released() {
    return released;
  }

  /** Takes the arm, with whatever it holds, to the ready posture: out of a camera's way. */
  public Skill withdraw(List<Item> obstacles) {
    return new Deferred("withdraw", now -> withdraw(now, obstacles));
  }

  private Skill withdraw(Observation now, List<Item> obstacles) {
    double[] start = now.positions().clone();
    if (postures.travelTime(start, postures.ready()) < NEGLIGIBLE_TRAVEL) {
      return NEEDLESS;
    }
    CollisionScene scene =
        feelsObject(now) ? surroundings.holding(held, obstacles) : surroundings.among(obstacles);
    MotionPlan plan = motions.withdraw(start, scene);
    return plan.violated()
        .map(by -> Deferred.ended(Outcome.failed("cannot withdraw: prevented by " + by)))
        .orElseGet(() -> new FollowPlan("withdraw", robot, plan));
  }

  private Skill release(Observation now) {
    released = held(now);
    return open("release " + held.name());
  }

  private List<Skill> grab(Item target, List<List<Grasp>> tiers, List<Item> obstacles) {
    String name = target.name();
    return List.of(
        planned(
            "reach for " + name,
            "reachMillis",
            start -> planner.reach(start, target, tiers, obstacles),
            motion -> hand.reaching(motion, held.grip())),
        new Deferred("grasp " + name, now -> close("grasp " + name)),
        holding(new Deferred("lift " + name, now -> liftGripped(now, obstacles))));
  }

  private Skill holding(Skill motion) {
    Skill watched = hand.keeping(motion);
    for (Supplier<Monitor> monitor : gripMonitors) {
      watched = watched.watchedBy(monitor.get());
    }
    return watched;
  }

  private Skill planned(
      String name,
      String metric,
      Function<double[], PickPlanner.Choice> search,
      UnaryOperator<Skill> withFingers) {
    return new Deferred(
        name,
        now ->
            follow(
                name,
                journal.timed(metric, () -> search.apply(now.positions().clone())),
                withFingers));
  }

  private Skill follow(String name, PickPlanner.Choice choice, UnaryOperator<Skill> withFingers) {
    if (choice instanceof PickPlanner.Choice.Planned planned) {
      held = planned.held();
      return withFingers.apply(follow(name, planned.plan()));
    }
    String hindrance = ((PickPlanner.Choice.Hindered) choice).by();
    return Deferred.ended(Outcome.failed("cannot " + name + ": prevented by " + hindrance));
  }

  private Skill follow(String name, MotionPlan plan) {
    Vec3 inPalm = held.palmFromItem().position();
    journal.planned(
        plan.postures().stream().map(q -> hand.worldFromPalm(q).transform(inPalm)).toList());
    return new FollowPlan(name, robot, plan);
  }

  private Skill close(String name) {
    return hand.closing(name, held.grip());
  }

  private Skill open(String name) {
    return hand.opening(name, held.grip());
  }

  /** The fingers now tell better than the camera did where the item is. */
  private Skill liftGripped(Observation now, List<Item> obstacles) {
    held =
        held.centredAt(hand.centre(now.positions(), held.grip(), held.palmFromItem().position()));
    return lift(now, surroundings.without(held.name(), obstacles));
  }

  private Skill liftIfNear(Observation now, List<Item> obstacles) {
    CollisionScene scene =
        feelsObject(now)
            ? surroundings.without(held.name(), obstacles)
            : surroundings.among(obstacles);
    boolean hemmedIn =
        surroundings.isNearAny(now.positions(), scene, obstacles)
            || selfContact.occursAt(now.positions());
    return hemmedIn ? lift(now, scene) : NEEDLESS;
  }

  private Skill lift(Observation now, CollisionScene scene) {
    double[] start = now.positions().clone();
    HandTarget here =
        new HandTarget(hand.palm(), held.palmFromItem().position(), hand.worldFromPalm(start));
    return follow("the lift", motions.lift(start, here, ArmMotions.APPROACH, scene));
  }
}

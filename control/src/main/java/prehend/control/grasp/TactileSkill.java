package prehend.control.grasp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import prehend.control.aico.BayesianController;
import prehend.control.task.Task;
import prehend.control.task.TaskRows;
import prehend.control.task.TaskSet;
import prehend.control.task.TaskVariable;
import prehend.control.task.TaskVariables;
import prehend.core.model.Kinematics;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;

/**
 * Closes or opens the hand by iterating equation 8, without a plan, on the pressure at the
 * fingertips (section IV-C). The arm stays still.
 */
final class TactileSkill implements Skill {
  /** The sum of the fingertips' normal forces in a grasp [N]. */
  private static final double GRIP_FORCE = 21;

  /** The paper's exponent, which makes light touches count for more. */
  private static final double SENSITIVITY = 0.7;

  /** The speed of a pad that feels nothing yet [m/s]: slow, as the hand answers only at 10 Hz. */
  private static final double CLOSING_SPEED = 0.018;

  /** The rate at which errors decay [1/s]. */
  private static final double RATE = 3;

  private static final double ALIGNMENT_WEIGHT = 1e2;
  private static final double PAD_WEIGHT = 1e5;
  private static final double FIRM_SHARE = 0.75;
  private static final double OPEN_ENOUGH = 0.004;
  private static final double MISSED_BY = 0.01;
  private static final double LONGEST = 6;

  private final String name;
  private final TactileHand hand;
  private final Grip grip;
  private final boolean opens;
  private final List<Fingertip> tips;
  private final double[] forces;
  private final double[] targets;
  private final double[] state;
  private final BayesianController controller;
  private final Kinematics kinematics;
  private final TaskVariable openings;
  private final TaskRows rows;
  private double deadline;

  private TactileSkill(String name, TactileHand hand, double period, Grip grip, boolean opens) {
    this.name = name;
    this.hand = hand;
    this.grip = grip;
    this.opens = opens;
    tips = hand.tips(grip);
    forces = new double[tips.size()];
    targets = tips.stream().mapToDouble(tip -> opens ? 0 : balancedForce(tip)).toArray();
    state = new double[2 * hand.group().size()];
    kinematics = new Kinematics(hand.model());
    openings = TaskVariables.stack(tips.stream().map(tip -> tip.opening(grip)).toList());
    rows = new TaskRows(hand.model().dofCount());
    double[] controlCost = new double[hand.group().size()];
    Arrays.fill(controlCost, period * period);
    double[] anyPosture = new double[hand.model().dofCount()];
    TaskSet tasks = new TaskSet(hand.model(), anyPosture, hand.group().dofs(), tasks(period));
    controller = new BayesianController(tasks, period, controlCost);
  }

  /** Closes until every fingertip presses firmly. */
  static Skill close(String name, TactileHand hand, double period, Grip grip) {
    return new TactileSkill(name, hand, period, grip, false);
  }

  /** Opens until no fingertip presses and each is clear of the item. */
  static Skill open(String name, TactileHand hand, double period, Grip grip) {
    return new TactileSkill(name, hand, period, grip, true);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void start(Observation observation) {
    Arrays.fill(state, 0);
    deadline = observation.time() + LONGEST;
  }

  @Override
  public Outcome step(Observation observation, Command command) {
    JointGroup group = hand.group();
    sense(observation);
    Outcome outcome = opens ? opened() : closed();
    if (outcome.isRunning() && observation.time() > deadline) {
      outcome = Outcome.failed("the fingers did not settle during " + name);
    }
    if (!outcome.isRunning()) {
      command.hold(group);
      return outcome;
    }
    controller.step(state);
    for (int i = 0; i < group.size(); i++) {
      command.set(group.dof(i), CommandMode.VELOCITY, state[group.size() + i]);
    }
    return outcome;
  }

  private void sense(Observation observation) {
    for (int i = 0; i < forces.length; i++) {
      double force = tips.get(i).pad().force(observation);
      forces[i] = force > 0 ? force : 0;
    }
    for (int i = 0; i < hand.group().size(); i++) {
      state[i] = observation.positions()[hand.group().dof(i)];
    }
    kinematics.update(observation.positions());
    rows.clear();
    openings.evaluate(kinematics, rows);
  }

  private Outcome closed() {
    boolean firm = true;
    double opening = 0;
    for (int i = 0; i < forces.length; i++) {
      firm &= forces[i] > FIRM_SHARE * targets[i];
      opening += rows.value(i) / forces.length;
    }
    if (opening < grip.halfWidth() - MISSED_BY) {
      return Outcome.failed("the hand closed on nothing");
    }
    return firm ? Outcome.done("every fingertip presses") : Outcome.RUNNING;
  }

  private Outcome opened() {
    for (int i = 0; i < forces.length; i++) {
      if (forces[i] > TactileHand.TOUCH || rows.value(i) < grip.opening() - OPEN_ENOUGH) {
        return Outcome.RUNNING;
      }
    }
    return Outcome.done("the fingers are clear");
  }

  private List<Task> tasks(double period) {
    List<Task> tasks = new ArrayList<>();
    tasks.add(Task.on("stillness", TaskVariables.joints(hand.group().dofs())).velocityPrecision(1));
    for (int i = 0; i < forces.length; i++) {
      Fingertip tip = tips.get(i);
      Task alignment = Task.on("alignment", tip.alignment()).target(tip.facing(grip));
      tasks.add(decaying(alignment, ALIGNMENT_WEIGHT, period));
      tasks.add(pressure(i, period));
      if (opens) {
        Task opening = Task.on("opening", tip.opening(grip)).target(grip.opening());
        tasks.add(decaying(opening, PAD_WEIGHT, period));
      }
    }
    return tasks;
  }

  /** Conditions y_TAC. Its gain is chosen so that a free pad closes at the closing speed. */
  private Task pressure(int finger, double period) {
    Fingertip tip = tips.get(finger);
    double gain = RATE * Math.pow(balancedForce(tip), SENSITIVITY) / CLOSING_SPEED;
    TaskVariable pressure =
        TaskVariables.tactile(
            tip.link(),
            tip.point(),
            tip.normal(),
            gain,
            () -> Math.pow(forces[finger], SENSITIVITY));
    Task task = Task.on("pressure", pressure).target(Math.pow(targets[finger], SENSITIVITY));
    return decaying(task, PAD_WEIGHT / (gain * gain), period);
  }

  /** With one step of foresight, equation 8 makes an error decay at the rate ϱτ/ν. */
  private static Task decaying(Task task, double weight, double period) {
    return task.velocityPrecision(weight).precision(weight * RATE / period);
  }

  /** Fingers on one side share that side's force, so that the item is pushed nowhere. */
  private double balancedForce(Fingertip tip) {
    long alike = tips.stream().filter(o -> o.facing(grip).dot(tip.facing(grip)) > 0.9).count();
    return GRIP_FORCE / (alike * (grip.style() == Grip.Style.CENTRIC ? tips.size() : 2));
  }
}

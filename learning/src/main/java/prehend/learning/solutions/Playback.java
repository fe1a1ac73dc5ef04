package prehend.learning.solutions;

import java.util.Arrays;
import prehend.control.gripper.ParallelGripper;
import prehend.control.impedance.CartesianTarget;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;

/** Goes to a point of a solution, and plays it from there to its end under compliant control. */
final class Playback implements Skill {
  /** [N/m, N m/rad] */
  private static final double STIFFNESS = 2000;

  private static final double ANGULAR_STIFFNESS = 60;

  /** [s] */
  private static final double SHORTEST_TRANSFER = 0.6;

  /** In this time the solution's clock gets going or comes to a stand [s]. */
  private static final double RAMP = 0.4;

  /** After a transfer, its forces take this long to fade from a filtered wrench [s]. */
  private static final double AFTERMATH = 0.3;

  /** How long the fingers may go on moving when they should have stopped [s]. */
  private static final double PATIENCE = 3;

  private final Effector effector;
  private final Journal journal;
  private final double[] signals;
  private final CartesianTarget target = new CartesianTarget();
  private Course course;
  private Transfer transfer = new Transfer(target, target, 0);
  private boolean underWay;
  private double began;
  private double lastStep;
  private double clock;
  private double rate;
  private double waited;

  /** Plays a solution from its beginning. The wrist must have been tared. */
  Playback(Effector effector, Solution solution, Journal journal) {
    this.journal = journal;
    signals = new double[effector.channels().size()];
    this.effector = effector;
    course = new Course(solution, effector.gripper());
    target.setStiffness(STIFFNESS, ANGULAR_STIFFNESS);
  }

  @Override
  public String name() {
    return course.solution.name();
  }

  @Override
  public void start(Observation observation) {
    ParallelGripper gripper = effector.gripper();
    gripper.update(observation);
    if (!underWay) {
      effector.tool().update(observation);
      effector.compliance().start(observation);
      target.restAt(effector.tool().pose());
      Arrays.fill(target.wrench(), 0);
    }
    CartesianTarget entry = new CartesianTarget();
    course.sample(clock, 0, entry);
    double opening =
        course.grip.isClosedAt(clock) ? 0 : gripper.widestOpening() - gripper.opening();
    transfer = new Transfer(target, entry, SHORTEST_TRANSFER + opening / gripper.speed());
    began = observation.time();
    lastStep = began;
    rate = 0;
    waited = 0;
    underWay = true;
    journal.planned(course.pathFrom(clock));
  }

  @Override
  public Outcome step(Observation observation, Command command) {
    ParallelGripper gripper = effector.gripper();
    effector.read(observation, signals);
    journal.sensed(effector.channels(), signals);
    advance(observation.time());
    if (waited > PATIENCE) {
      return Outcome.failed("the gripper does not come to rest");
    }
    course.sample(clock, rate, target);
    transfer.addTo(target, lastStep - began);
    effector.compliance().step(observation, target, command);
    gripper.setClosed(course.grip.isClosedAt(clock), command);
    if (clock < course.solution.duration() || !hasArrived()) {
      return Outcome.RUNNING;
    }
    return Outcome.done("played " + name() + " to its end");
  }

  /**
   * The place in the solution [s]. It is NaN when there is nothing to compare with: on the way to
   * the solution, and from a good grasp until the object has left its support.
   */
  double solutionTime() {
    boolean comparable = hasArrived() && !course.isHandover(clock, effector.gripper().opening());
    return comparable ? clock : Double.NaN;
  }

  /** The next start leads smoothly from the present motion into another course at a time [s]. */
  void divert(Course other, double time) {
    course = other;
    clock = time;
    began = lastStep;
  }

  /** How many of the gripper's actions stand as the solution meant them. */
  int stageReached() {
    boolean holding = effector.gripper().status() == ParallelGripper.Status.HOLDING;
    return course.grip.stageReached(clock, holding);
  }

  private boolean hasArrived() {
    return underWay && lastStep - began >= transfer.duration() + AFTERMATH;
  }

  /** The clock waits for the transfer, and for fingers that are slower than they were taught. */
  private void advance(double time) {
    double step = time - lastStep;
    lastStep = time;
    boolean late =
        course.grip.isSettledAt(clock)
            && effector.gripper().status() == ParallelGripper.Status.MOVING;
    waited = late ? waited + step : 0;
    if (late) {
      rate = 0;
    } else if (time - began > transfer.duration() - RAMP) {
      rate = Math.min(1, rate + step / RAMP);
    }
    clock = Math.min(course.solution.duration(), clock + rate * step);
  }
}

package prehend.worlds.internal.scene.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import prehend.control.dmp.HandState;
import prehend.control.impedance.CartesianTarget;
import prehend.control.impedance.Compliance;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.geometry.Wrench;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;
import prehend.learning.asm.Embodiment;
import prehend.learning.solutions.Effector;
import prehend.perception.ObjectFinder;
import prehend.perception.Sighting;

/**
 * An arm with a gripper as skill memories see it. It moves in the world's frame, or in that of an
 * object as it lay at the start. Its one finger runs from 0, open, to 1, closed.
 */
public final class GripperBody implements Embodiment {
  private static final List<String> FEATURES =
      List.of(
          "hand.opening",
          "force.x",
          "force.y",
          "force.z",
          "torque.x",
          "torque.y",
          "torque.z",
          "pose.x",
          "pose.y",
          "pose.z");

  /** Where an {@link Effector}'s signals begin. */
  private static final int WRENCH = 7;

  private static final int OPENING = 13;

  private final Effector effector;
  private final Compliance arm;
  private final Journal journal;
  private final double period;
  private final Optional<ObjectFinder> finder;
  private final String object;
  private final double[] signals;
  private final double[] features = new double[FEATURES.size()];
  private final CartesianTarget spring = new CartesianTarget();
  private Pose worldFromTask = Pose.IDENTITY;
  private HandState target = new HandState(Pose.IDENTITY, Wrench.ZERO, new double[1]);
  private HandState measured = target;
  private double sensedAt = Double.NaN;

  /** The robot needs a tracker only if the task is about an object. */
  public GripperBody(RobotDescription robot, Journal journal, Optional<String> about) {
    this.journal = journal;
    effector = new Effector(robot);
    arm = Compliance.of(robot, "arm", "tool", effector.wrist());
    period = robot.period();
    signals = new double[effector.channels().size()];
    object = about.orElse("");
    finder = about.map(name -> Trackers.seeing(robot, List.of(name)));
  }

  /** The frame that the hand moves in, once the preparation is over. */
  public Pose worldFromTask() {
    return worldFromTask;
  }

  @Override
  public List<String> features() {
    return FEATURES;
  }

  @Override
  public Map<String, String> units() {
    return Map.of("hand", "m", "force", "N", "torque", "N m", "pose", "m");
  }

  @Override
  public List<Skill> preparation() {
    List<Skill> skills = new ArrayList<>(finder.map(ObjectFinder::look).orElse(List.of()));
    skills.addAll(List.of(effector.wrist().tare(), new Begin()));
    return skills;
  }

  @Override
  public Optional<String> sense(Observation observation) {
    if (observation.time() != sensedAt) {
      sensedAt = observation.time();
      effector.read(observation, signals);
      if (!Arrays.stream(signals).allMatch(Double::isFinite)) {
        return Optional.of("the wrist or the joints read NaN");
      }
      Pose taskFromWorld = worldFromTask.inverse();
      Wrench felt = Wrench.of(signals, WRENCH).in(new Pose(Vec3.ZERO, taskFromWorld.orientation()));
      measured = new HandState(taskFromWorld.times(Pose.of(signals, 0)), felt, target.fingers());
      features[0] = signals[OPENING];
      felt.copyTo(features, 1);
      measured.pose().position().copyTo(features, 7);
      journal.sensed(FEATURES, features);
    }
    return Optional.empty();
  }

  @Override
  public double[] values() {
    return features;
  }

  @Override
  public HandState measured() {
    return measured;
  }

  @Override
  public HandState target() {
    return target;
  }

  @Override
  public void drive(HandState next, Observation observation, Command command) {
    spring.setPoseAndTwist(
        worldFromTask.times(target.pose()), worldFromTask.times(next.pose()), period);
    Rotation axes = worldFromTask.orientation();
    next.wrench().in(new Pose(Vec3.ZERO, axes)).times(-1).copyTo(spring.wrench(), 0);
    target = next;
    arm.step(observation, spring, command);
    effector.gripper().setClosed(next.fingers()[0] > 0.5, command);
  }

  @Override
  public void foresee(List<Vec3> path) {
    journal.planned(path.stream().map(worldFromTask::transform).toList());
  }

  /** Fixes the task's frame, and takes the hand's place in it for the first target. */
  private final class Begin implements Skill {
    @Override
    public String name() {
      return "get ready";
    }

    @Override
    public void start(Observation observation) {}

    @Override
    public Outcome step(Observation observation, Command command) {
      command.holdAll();
      Optional<Pose> frame =
          finder.isEmpty()
              ? Optional.of(Pose.IDENTITY)
              : finder.get().sightings().stream()
                  .filter(seen -> seen.object().equals(object))
                  .map(Sighting::worldFromObject)
                  .findFirst();
      if (frame.isEmpty()) {
        return Outcome.failed(object + " is out of sight");
      }
      worldFromTask = frame.get();
      Optional<String> trouble = sense(observation);
      target = new HandState(measured.pose(), Wrench.ZERO, target.fingers());
      arm.start(observation);
      return trouble.map(Outcome::failed).orElse(Outcome.done("ready"));
    }
  }
}

package prehend.learning.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import prehend.control.impedance.CartesianTarget;
import prehend.control.impedance.Compliance;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.internal.Poses;
import prehend.core.io.InputException;
import prehend.core.recording.Signals;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.core.skill.Outline;
import prehend.core.skill.Skill;

/**
 * Makes the skills of one run, which share a compliant controller and a belief about the object.
 */
final class Performer {
  /** The gains are predefined: [N/m] along free axes and along those that press, and [N m/rad]. */
  static final double FIRM = 1500;

  static final double SOFT = 500;
  static final double ANGULAR = 50;

  /** [m] */
  private static final double MOST_STRETCH = 0.025;

  /** For so long the tracker and the electrodes are averaged [s]. */
  private static final double LOOK_TIME = 0.25;

  /** An object that tips further between two looks has fallen over [rad]. */
  private static final double TIPPED = 0.3;

  /** Of a move that no teacher showed [s]. */
  private static final double RETREAT_TIME = 0.6;

  final TouchRig rig;
  final SkillGraph graph;
  final CartesianTarget target = new CartesianTarget();

  /** The angles that the fingers are told. */
  final double[] fingers;

  /** The electrodes before the first skill. */
  final double[] baseline;

  private final Compliance compliance;
  private final Journal journal;
  private final Signals signals;
  private final double[] sample;
  private final double[] stretch = new double[6];
  private @Nullable Pose worldFromSeen;
  private Vec3 aim = Vec3.ZERO;

  Performer(RobotDescription robot, SkillGraph graph, Journal journal) {
    this.journal = journal;
    this.graph = graph;
    rig = new TouchRig(robot, graph.object());
    compliance = Compliance.of(robot, TouchRig.ARM, TouchRig.TOOL, rig.wrist());
    fingers = graph.goals.get(SkillGraph.START).fingers().stream().mapToDouble(v -> v).toArray();
    baseline = new double[rig.electrodes()];
    signals = rig.signals(finger -> fingers[finger]);
    sample = new double[signals.channels().size()];
    if (fingers.length != rig.hand.size()) {
      throw new InputException(
          "the skills move %s finger joints, and the hand of %s has %s"
              .formatted(fingers.length, robot.name(), rig.hand.size()),
          "Teach the task on this robot");
    }
  }

  /** Tells the journal of the graph, and of the units of the signals that it will hear. */
  void announce(Outline outline) {
    Map<String, String> units = new TreeMap<>(TouchRig.units(signals.channels()));
    units.put(ModeMonitor.CHANNEL, ModeMonitor.UNIT);
    journal.follows(outline.withUnits(units));
  }

  /** What precedes the first skill. */
  List<Skill> prepare() {
    return List.of(rig.wrist().tare(), new Look(true));
  }

  /** A skill of the graph, from the goal of another. */
  Skill perform(int previous, int skill) {
    SkillGoal goal = graph.goals.get(skill);
    return new Approach(
        SkillGraph.name(skill), this, graph.goals.get(previous).force(), now -> goal);
  }

  /**
   * Returns to an earlier goal, looks at the object again, and goes to that goal as newly aimed.
   */
  List<Skill> search(int earlier, Vec3 newAim) {
    SkillGoal goal = graph.goals.get(earlier).lasting(RETREAT_TIME);
    return List.of(
        new Approach("return", this, Vec3.ZERO, now -> goal),
        new Look(false, newAim),
        new Approach("shift", this, goal.force(), now -> goal));
  }

  /** Sets the fingers as at the start, withdraws along the tool's axis, and looks again. */
  List<Skill> backOff(Vec3 newAim) {
    SkillGoal start = graph.goals.get(SkillGraph.START);
    Function<Pose, SkillGoal> inPlace =
        now -> new SkillGoal(now, Vec3.ZERO, start.fingers(), RETREAT_TIME);
    Function<Pose, SkillGoal> withdrawn =
        now -> {
          double back = now.inverse().transform(start.objectFromTool().position()).z();
          return inPlace.apply(now.times(Pose.at(0, 0, Math.min(0, back))));
        };
    List<Skill> skills = new ArrayList<>();
    if (!start.fingers().equals(Arrays.stream(fingers).boxed().toList())) {
      skills.add(new Approach("let go", this, Vec3.ZERO, inPlace));
    }
    skills.add(new Approach("back off", this, Vec3.ZERO, withdrawn));
    skills.add(new Look(false, newAim));
    return skills;
  }

  /** Where the object is taken to be: where it was seen, shifted by the aim. */
  Pose worldFromObject() {
    return Objects.requireNonNull(worldFromSeen).times(Pose.at(aim));
  }

  Pose worldFromTool(Observation observation) {
    rig.tool.update(observation);
    return Pose.of(rig.tool.pose(), 0);
  }

  /** Draws the target toward a tool that is blocked, so that the force stays bounded. */
  void limitStretch(Observation observation) {
    rig.tool.update(observation);
    Poses.difference(rig.tool.pose(), target.pose(), stretch);
    if (Poses.length(stretch, 0) > MOST_STRETCH) {
      Poses.limit(stretch, MOST_STRETCH, Math.PI);
      Poses.move(rig.tool.pose(), stretch, 1, target.pose());
    }
  }

  /** Follows the target and the fingers' angles for one cycle. */
  Outcome drive(Observation observation, Command command) {
    compliance.step(observation, target, command);
    for (int i = 0; i < fingers.length; i++) {
      command.set(rig.hand.dof(i), CommandMode.POSITION, fingers[i]);
    }
    signals.read(observation, sample);
    journal.sensed(signals.channels(), sample);
    return Outcome.RUNNING;
  }

  private final class Look implements Skill {
    private final boolean isFirst;
    private final Vec3 newAim;
    private Pose mean = Pose.IDENTITY;
    private int sightings;
    private int cycles;
    private double end;

    Look(boolean isFirst) {
      this(isFirst, Vec3.ZERO);
    }

    Look(boolean isFirst, Vec3 newAim) {
      this.isFirst = isFirst;
      this.newAim = newAim;
    }

    @Override
    public String name() {
      return "look at the " + graph.object();
    }

    @Override
    public void start(Observation observation) {
      end = observation.time() + LOOK_TIME;
      if (isFirst) {
        compliance.start(observation);
        target.setPose(worldFromTool(observation));
      }
    }

    @Override
    public Outcome step(Observation observation, Command command) {
      rig.worldFromObject(observation)
          .ifPresent(seen -> mean = mean.interpolate(seen, 1.0 / ++sightings));
      if (isFirst) {
        rig.addElectrodes(observation, baseline, 0);
        cycles++;
      }
      return observation.time() < end ? drive(observation, command) : conclude();
    }

    private Outcome conclude() {
      if (sightings == 0) {
        return Outcome.failed("the tracker does not see the " + graph.object());
      }
      if (isFirst) {
        Arrays.setAll(baseline, i -> baseline[i] / cycles);
      } else if (up(worldFromObject()).dot(up(mean)) < Math.cos(TIPPED)) {
        return Outcome.failed("the " + graph.object() + " has fallen over");
      }
      worldFromSeen = mean;
      aim = newAim;
      journal.perceived(graph.object(), worldFromObject());
      return Outcome.done("seen");
    }

    private static Vec3 up(Pose pose) {
      return pose.orientation().rotate(Vec3.UNIT_Z);
    }
  }
}

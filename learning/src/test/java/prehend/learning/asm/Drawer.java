package prehend.learning.asm;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import prehend.control.dmp.HandState;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.geometry.Wrench;
import prehend.core.model.Inertia;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Robot;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;

/**
 * A world of one dimension without physics: a hand pulls a drawer against friction until it comes
 * free, and is then lifted. It is its own robot, embodiment and teacher.
 */
final class Drawer implements Robot, Embodiment, Supervisor {
  static final double PERIOD = 1 / 60.0;
  static final SkillGraph GRAPH =
      new SkillGraph(
          "pull", List.of(SkillGraph.Node.before("pull", "rest"), SkillGraph.Node.last("rest")));

  private static final RobotDescription ROBOT =
      new RobotDescription(
          "none",
          new RobotModel("none", List.of(new Link("world", Inertia.NONE, List::of)), List.of()),
          PERIOD,
          List.of(),
          List.of());

  private final Observation observation = new Observation(ROBOT);
  private final RandomGenerator random;
  private final double freeAt;
  private final double[] values = new double[4];
  private HandState hand = new HandState(Pose.IDENTITY, Wrench.ZERO, new double[0]);
  private double freeSince = Double.NaN;

  /** From these times on, something bumps the hand, and the senses fail [s]. */
  double bumpAt = Double.POSITIVE_INFINITY;

  double blindAt = Double.POSITIVE_INFINITY;

  /** What the feature that never varied in teaching reads. */
  double constant = 7;

  /** The drawer comes free after this travel [m]; a pull is 0.2 long. */
  Drawer(long seed, double freeAt) {
    random = Seeds.stream(seed, "noise");
    this.freeAt = freeAt;
  }

  /** Seven runs in which the drawer stays in, and seven in which it comes free. */
  static Experience taught() {
    Teaching teaching = new Teaching(new Experience(GRAPH, List.of()), 1);
    for (int run = 0; run < 14; run++) {
      Drawer drawer = new Drawer(run, run < 7 ? 1 : 0.015 * (run - 3));
      new ControlLoop(drawer, new Journal(), 10).run(teaching.run(drawer, PERIOD, drawer));
    }
    return teaching.experience();
  }

  @Override
  public RobotDescription description() {
    return ROBOT;
  }

  @Override
  public Observation observe() {
    return observation;
  }

  @Override
  public Observation step(Command command) {
    observation.setTime(observation.time() + PERIOD);
    return observation;
  }

  @Override
  public void hold() {}

  @Override
  public void close() {}

  @Override
  public List<String> features() {
    return List.of("pose.out", "pose.up", "force.drag", "constant");
  }

  @Override
  public List<Skill> preparation() {
    return List.of();
  }

  @Override
  public Optional<String> sense(Observation now) {
    Vec3 at = hand.pose().position();
    freeSince = Double.isNaN(freeSince) && at.x() > freeAt ? now.time() : freeSince;
    values[0] = at.x() + 0.002 * random.nextGaussian();
    values[1] = at.z() + 0.002 * random.nextGaussian();
    values[2] =
        (at.x() > freeAt ? 0 : 5) + (now.time() > bumpAt ? 40 : 0) + 0.1 * random.nextGaussian();
    values[3] = constant;
    return now.time() > blindAt ? Optional.of("blind") : Optional.empty();
  }

  @Override
  public double[] values() {
    return values;
  }

  @Override
  public HandState measured() {
    return hand;
  }

  @Override
  public HandState target() {
    return hand;
  }

  @Override
  public void drive(HandState target, Observation now, Command command) {
    hand = target;
  }

  @Override
  public Skill demonstrate(String skill) {
    Pose from = hand.pose();
    double start = observation.time();
    Vec3 way = skill.equals("pull") ? new Vec3(0.2, 0, 0) : new Vec3(0, 0, 0.1);
    return new Skill() {
      @Override
      public String name() {
        return skill;
      }

      @Override
      public void start(Observation now) {}

      @Override
      public Outcome step(Observation now, Command command) {
        double share = Math.min(1, (now.time() - start) / 2);
        Vec3 moved = way.times((1 - Math.cos(Math.PI * share)) / 2);
        hand = new HandState(from.shifted(moved), Wrench.ZERO, new double[0]);
        return share < 1 ? Outcome.RUNNING : Outcome.done("shown");
      }
    };
  }

  @Override
  public Judgement watch(String skill, double elapsed) {
    if (!skill.equals("pull") || Double.isNaN(freeSince)) {
      return Judgement.FINE;
    }
    return observation.time() - freeSince < 0.14 ? Judgement.WRONG : Judgement.STOP;
  }

  @Override
  public Optional<SkillGraph.Node> successor(String stopped) {
    return Optional.of(SkillGraph.Node.last("lift"));
  }
}

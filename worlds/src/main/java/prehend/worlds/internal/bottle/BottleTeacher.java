package prehend.worlds.internal.bottle;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import prehend.control.dmp.HandState;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.geometry.Wrench;
import prehend.core.skill.Skill;
import prehend.learning.asm.Embodiment;
import prehend.learning.asm.SkillGraph;
import prehend.learning.asm.Supervisor;
import prehend.worlds.internal.Draws;
import prehend.worlds.internal.ShownSkill;
import prehend.worlds.internal.Window;
import prehend.worlds.internal.bottle.program.Bottle;

/**
 * The simulated teacher in one run. They teleoperate the right hand, never twice alike, and they
 * stop the robot when the cap has come loose, has become tight, or is being torn from the fingers.
 */
final class BottleTeacher implements Supervisor {
  /** From an event to the stop [s]. */
  private static final double REACTION_TIME = 0.14;

  /** They call it a pull when the bottle is snatched away at this speed [m/s]. */
  private static final double SNATCHED = 0.04;

  /** They pull on a cap that they open and press on one that they close [N]. */
  private static final double AXIAL_FORCE = 6;

  /** They call a cap tight when it stands still under this torque [N m]. */
  private static final double FIRM = 0.3;

  /** How far the last skill lifts the hand [m]. */
  private static final double LIFT = 0.05;

  /** The scatter of their aim [m], and of their pace. */
  private static final double AIM = 0.0005;

  private static final double PACE = 0.06;

  private static final Window AT_ONCE = new Window(0, 0.15);
  private static final Window TURNING = new Window(0.1, 0.95);

  private final Job job;
  private final BottleStage stage;
  private final Embodiment body;
  private final RandomGenerator random;
  private Optional<SkillGraph.Node> remedy = Optional.empty();
  private double noticedAt;
  private boolean expectsPull;

  BottleTeacher(
      Job job, BottleStage stage, Embodiment body, boolean expectsPull, RandomGenerator random) {
    this.job = job;
    this.stage = stage;
    this.body = body;
    this.expectsPull = expectsPull;
    this.random = random;
  }

  @Override
  public Skill demonstrate(String skill) {
    double slowness = 1 + random.nextDouble(PACE);
    return new ShownSkill(
        skill, body, List.of(new ShownSkill.Part(goal(skill), timing(skill))), slowness);
  }

  @Override
  public Judgement watch(String skill, double elapsed) {
    if (remedy.isEmpty()) {
      remedy = notice(skill);
      noticedAt = elapsed;
      return remedy.isEmpty() ? Judgement.FINE : Judgement.WRONG;
    }
    return elapsed - noticedAt < REACTION_TIME ? Judgement.WRONG : Judgement.STOP;
  }

  @Override
  public Optional<SkillGraph.Node> successor(String stopped) {
    Optional<SkillGraph.Node> chosen = remedy;
    remedy = Optional.empty();
    return chosen;
  }

  private Optional<SkillGraph.Node> notice(String skill) {
    double speed = stage.simulation.object(BottleScene.BOTTLE).velocity().norm();
    if (expectsPull && !Double.isNaN(stage.meddler.start()) && speed > SNATCHED) {
      expectsPull = false;
      return Optional.of(SkillGraph.Node.before(Job.RECOVER, Job.GRASP));
    }
    boolean farEnough =
        job == Job.OPEN
            ? !stage.thread.isEngaged()
            : stage.isTight() && Math.abs(stage.loadOnCap().torque().z()) > FIRM;
    return skill.equals(job.twist) && farEnough
        ? Optional.of(SkillGraph.Node.last(job.finish))
        : Optional.empty();
  }

  private HandState goal(String skill) {
    double[] closed = Bottle.aroundCap(1);
    double[] open = Bottle.aroundCap(HandPoses.OPEN);
    Wrench axial = new Wrench(new Vec3(0, 0, -job.sense * AXIAL_FORCE), Vec3.ZERO);
    if (skill.equals(job.finish)) {
      Pose lifted = body.target().pose().shifted(new Vec3(0, 0, LIFT));
      return new HandState(lifted, Wrench.ZERO, job == Job.OPEN ? closed : open);
    }
    return switch (skill) {
      case Job.GRASP -> new HandState(aim(HandPoses.ON_CAP, 0), Wrench.ZERO, closed);
      case Job.PLACE -> new HandState(aim(HandPoses.ON_CAP, 0), axial.times(0.5), closed);
      case Job.RETREAT, Job.RECOVER -> new HandState(aim(HandPoses.WAITING, 0), Wrench.ZERO, open);
      default -> new HandState(aim(HandPoses.ON_CAP, 1), axial, closed);
    };
  }

  private ShownSkill.Timing timing(String skill) {
    Window most = new Window(0, 0.7);
    if (skill.equals(job.finish)) {
      return new ShownSkill.Timing(0.8, new Window(0.15, 0.95), most, new Window(0, 0.3), AT_ONCE);
    }
    return switch (skill) {
      case Job.GRASP ->
          new ShownSkill.Timing(0.7, new Window(0, 0.5), most, new Window(0.2, 0.85), most);
      case Job.PLACE -> new ShownSkill.Timing(1, most, most, most, new Window(0.6, 0.9));
      case Job.RETREAT ->
          new ShownSkill.Timing(1.5, new Window(0.1, 0.5), TURNING, AT_ONCE, AT_ONCE);
      case Job.RECOVER -> new ShownSkill.Timing(1.5, most, TURNING, AT_ONCE, AT_ONCE);
      default -> new ShownSkill.Timing(1.5, TURNING, TURNING, AT_ONCE, AT_ONCE);
    };
  }

  private Pose aim(double height, double share) {
    return HandPoses.at(job, height, share).shifted(Draws.scatter(AIM, random));
  }
}

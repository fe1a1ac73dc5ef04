package prehend.worlds.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import prehend.control.dmp.HandState;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.geometry.Wrench;
import prehend.core.skill.Skill;
import prehend.learning.asm.SkillGraph;
import prehend.learning.asm.Supervisor;
import prehend.sim.Simulation;
import prehend.worlds.internal.ShownSkill;
import prehend.worlds.internal.scene.program.GripperBody;

/**
 * The simulated supervisor of one run. They teleoperate each step, and stop the robot near the end
 * of a skill after which this case goes another way than the usual one.
 */
final class Tutor implements Supervisor {
  /** Mean speeds [m/s, rad/s]. */
  private static final double FREE_SPEED = 0.15;

  private static final double CAREFUL_SPEED = 0.08;
  private static final double TURNING_SPEED = 0.8;

  /** The least time of a move, and that of closing or opening the hand [s]. */
  private static final double SHORTEST_MOVE = 0.5;

  private static final double GRIP_TIME = 2;

  /** A pick ends this high [m], so that the robot has felt the weight before it must choose. */
  private static final double HEFT = 0.015;

  /** The teacher objects and stops this long before a skill's end [s]. */
  private static final double OBJECTS_AT = 0.25;

  private static final double STOPS_AT = 0.05;

  /** The scatter of their pace. */
  private static final double PACE = 0.06;

  private final Syllabus syllabus;
  private final List<Step> steps;
  private final List<String> skills;
  private final Simulation scene;
  private final GripperBody body;
  private final Map<String, Double> durations;
  private final RandomGenerator random;

  /** {@code durations} holds how long each skill took when it was shown, and outlasts the run. */
  Tutor(
      Syllabus syllabus,
      Case situation,
      Simulation scene,
      GripperBody body,
      Map<String, Double> durations,
      RandomGenerator random) {
    this.syllabus = syllabus;
    this.scene = scene;
    this.body = body;
    this.durations = durations;
    this.random = random;
    steps = situation.steps();
    skills = syllabus.skillsOf(situation);
  }

  @Override
  public Skill demonstrate(String skill) {
    Step step = steps.get(skills.indexOf(skill));
    Pose taskFromWorld = body.worldFromTask().inverse();
    double slowness = 1 + random.nextDouble(PACE);
    List<ShownSkill.Part> parts = new ArrayList<>();
    HandState last = body.target();
    for (Stroke stroke : Choreography.of(step, scene, body.worldFromTask().times(last.pose()))) {
      parts.add(part(stroke, last, taskFromWorld));
      last = parts.get(parts.size() - 1).to();
    }
    if (step.verb() == Step.Verb.PICK) {
      Pose hefted = last.pose().shifted(taskFromWorld.orientation().rotate(new Vec3(0, 0, HEFT)));
      HandState end = new HandState(hefted, Wrench.ZERO, last.fingers());
      parts.add(ShownSkill.Part.even(end, SHORTEST_MOVE));
      parts.add(ShownSkill.Part.even(end, OBJECTS_AT));
    }
    ShownSkill shown = new ShownSkill(skill, body, parts, slowness);
    durations.put(skill, shown.duration());
    return shown;
  }

  @Override
  public Judgement watch(String skill, double elapsed) {
    double left = durations.getOrDefault(skill, 0.0) - elapsed;
    if (wanted(skill).equals(syllabus.node(skill).next()) || left > OBJECTS_AT) {
      return Judgement.FINE;
    }
    return left > STOPS_AT ? Judgement.WRONG : Judgement.STOP;
  }

  @Override
  public Optional<SkillGraph.Node> successor(String stopped) {
    return wanted(stopped).map(syllabus::node);
  }

  private Optional<String> wanted(String skill) {
    return skills.stream().skip(skills.indexOf(skill) + 1L).findFirst();
  }

  private static ShownSkill.Part part(Stroke stroke, HandState from, Pose taskFromWorld) {
    if (!(stroke instanceof Stroke.Move move)) {
      double[] fingers = {((Stroke.Grip) stroke).closed() ? 1 : 0};
      return ShownSkill.Part.even(new HandState(from.pose(), from.wrench(), fingers), GRIP_TIME);
    }
    Pose pose = taskFromWorld.times(move.worldFromGrasp());
    Vec3 felt = taskFromWorld.orientation().rotate(move.press()).times(-1);
    double speed = move.pace() == Stroke.Pace.CAREFUL ? CAREFUL_SPEED : FREE_SPEED;
    double seconds =
        Math.max(
            pose.position().distanceTo(from.pose().position()) / speed,
            pose.orientation().angleTo(from.pose().orientation()) / TURNING_SPEED);
    return ShownSkill.Part.even(
        new HandState(pose, new Wrench(felt, Vec3.ZERO), from.fingers()),
        Math.max(SHORTEST_MOVE, seconds));
  }
}

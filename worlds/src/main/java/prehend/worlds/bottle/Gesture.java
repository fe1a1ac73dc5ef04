package prehend.worlds.bottle;

import java.util.Arrays;
import java.util.Optional;
import prehend.control.dmp.HandState;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Wrench;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;
import prehend.learning.asm.Embodiment;

/** One skill as the teacher teleoperates it, from wherever the hand is. */
final class Gesture implements Skill {
  /** How long a gesture takes [s], and when its parts change. */
  record Timing(double duration, Window position, Window turn, Window fingers, Window wrench) {}

  private final String name;
  private final Embodiment body;
  private final HandState from;
  private final HandState to;
  private final Timing timing;
  private final double duration;
  private double start;

  /** It takes {@code slowness} times as long as its timing says. */
  Gesture(String name, Embodiment body, HandState to, Timing timing, double slowness) {
    this.name = name;
    this.body = body;
    this.to = to;
    this.timing = timing;
    from = body.target();
    duration = timing.duration * slowness;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void start(Observation observation) {
    start = observation.time();
  }

  @Override
  public Outcome step(Observation observation, Command command) {
    Optional<String> trouble = body.sense(observation);
    double progress = (observation.time() - start) / duration;
    if (trouble.isPresent() || progress > 1) {
      return trouble.map(Outcome::failed).orElse(Outcome.done("shown"));
    }
    Pose pose =
        new Pose(
            from.pose().interpolate(to.pose(), timing.position.share(progress)).position(),
            from.pose().interpolate(to.pose(), timing.turn.share(progress)).orientation());
    double closed = timing.fingers.share(progress);
    double[] fingers = new double[to.fingers().length];
    Arrays.setAll(fingers, i -> (1 - closed) * from.fingers()[i] + closed * to.fingers()[i]);
    double pressed = timing.wrench.share(progress);
    Wrench wrench = from.wrench().times(1 - pressed).plus(to.wrench().times(pressed));
    body.drive(new HandState(pose, wrench, fingers), observation, command);
    return Outcome.RUNNING;
  }
}

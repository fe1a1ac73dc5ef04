package prehend.worlds.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import prehend.control.dmp.HandState;
import prehend.core.geometry.Pose;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;
import prehend.learning.asm.Embodiment;

/** One skill as the teacher teleoperates it, from wherever the hand is. */
public final class ShownSkill implements Skill {
  /** How long a part takes [s], and when each aspect of the hand changes. */
  public record Timing(
      double duration, Window position, Window turn, Window fingers, Window wrench) {}

  /** A change from one state of rest to the next. */
  public record Part(HandState to, Timing timing) {
    /** All changes at once, but the fingers are told early, since they take their own time. */
    public static Part even(HandState to, double duration) {
      Window whole = Window.WHOLE;
      return new Part(to, new Timing(duration, whole, whole, new Window(0, 0.3), whole));
    }
  }

  private final String name;
  private final Embodiment body;
  private final HandState first;
  private final List<Part> parts;
  private final double slowness;
  private double start;

  /** It takes {@code slowness} times as long as its timings say. */
  public ShownSkill(String name, Embodiment body, List<Part> parts, double slowness) {
    this.name = name;
    this.body = body;
    this.parts = List.copyOf(parts);
    this.slowness = slowness;
    first = body.target();
  }

  /** [s] */
  public double duration() {
    return slowness * parts.stream().mapToDouble(part -> part.timing.duration).sum();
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
    if (trouble.isPresent()) {
      return Outcome.failed(trouble.get());
    }
    double elapsed = observation.time() - start;
    HandState from = first;
    for (Part part : parts) {
      double duration = part.timing.duration * slowness;
      if (elapsed / duration <= 1) {
        body.drive(between(from, part, elapsed / duration), observation, command);
        return Outcome.RUNNING;
      }
      elapsed -= duration;
      from = part.to;
    }
    return Outcome.done("shown");
  }

  private static HandState between(HandState from, Part part, double progress) {
    HandState to = part.to;
    Timing timing = part.timing;
    Pose pose =
        new Pose(
            from.pose().interpolate(to.pose(), timing.position.share(progress)).position(),
            from.pose().interpolate(to.pose(), timing.turn.share(progress)).orientation());
    double closed = timing.fingers.share(progress);
    double[] fingers = new double[to.fingers().length];
    Arrays.setAll(fingers, i -> (1 - closed) * from.fingers()[i] + closed * to.fingers()[i]);
    double pressed = timing.wrench.share(progress);
    return new HandState(
        pose, from.wrench().times(1 - pressed).plus(to.wrench().times(pressed)), fingers);
  }
}

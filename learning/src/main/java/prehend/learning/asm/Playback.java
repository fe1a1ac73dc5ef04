package prehend.learning.asm;

import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import prehend.control.dmp.HandPrimitive;
import prehend.control.dmp.HandRun;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;

/** Plays a movement with force coupling, from where the hand's last command left it. */
final class Playback implements Skill {
  private static final double ROUNDING = 1e-9;

  private final SkillGraph.Node node;
  private final HandPrimitive movement;
  private final double entry;
  private final Embodiment body;
  private final double period;
  private final BooleanSupplier inDoubt;
  private @Nullable HandRun run;

  /** While its watcher is in doubt, the skill rests at its goal and does not end. */
  Playback(
      SkillGraph.Node node,
      HandPrimitive movement,
      double entry,
      Embodiment body,
      double period,
      BooleanSupplier inDoubt) {
    this.node = node;
    this.movement = movement;
    this.entry = entry;
    this.body = body;
    this.period = period;
    this.inDoubt = inDoubt;
  }

  @Override
  public String name() {
    return node.name();
  }

  @Override
  public void start(Observation observation) {
    run = enter();
    body.foresee(enter().playOut(period));
  }

  private HandRun enter() {
    HandRun entered = movement.enter(body.target(), entry);
    if (!node.relative()) {
      entered.setGoal(movement.goal());
    }
    return entered;
  }

  @Override
  public Outcome step(Observation observation, Command command) {
    Optional<String> trouble = body.sense(observation);
    if (trouble.isPresent()) {
      command.holdAll();
      return Outcome.failed(trouble.get());
    }
    HandRun started = Objects.requireNonNull(run);
    if (progress() >= 1 && !inDoubt.getAsBoolean()) {
      return Outcome.done(name() + " ran to its end");
    }
    started.feel(body.measured().wrench());
    started.step(period);
    body.drive(started.state(), observation, command);
    return Outcome.RUNNING;
  }

  /** From 0 to 1. */
  double progress() {
    double progress = run == null ? entry : run.progress();
    return progress > 1 - ROUNDING ? 1 : progress;
  }
}

package prehend.learning.graph;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import prehend.core.robot.Observation;
import prehend.core.skill.Decision;
import prehend.core.skill.Executive;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;

/** Performs skills in a fixed order whatever happens, and may explore after each. */
final class Replay implements Executive {
  /** What an exploration after a skill felt. */
  record Feeling(int skill, double[] signature) {}

  private final Performer performer;
  private final List<Integer> skills;
  private final Exploration exploration;
  private final @Nullable Consumer<Feeling> feelings;
  private int done = -1;

  static Replay blind(Performer performer, List<Integer> skills) {
    return new Replay(performer, skills, null);
  }

  static Replay exploring(Performer performer, List<Integer> skills, Consumer<Feeling> feelings) {
    return new Replay(performer, skills, feelings);
  }

  private Replay(Performer performer, List<Integer> skills, @Nullable Consumer<Feeling> feelings) {
    this.performer = performer;
    this.skills = skills;
    this.feelings = feelings;
    exploration = new Exploration(performer);
  }

  @Override
  public Decision next(Observation observation, Outcome previous) {
    if (!previous.isDone()) {
      return Decision.finish(previous);
    }
    if (++done == 0) {
      return new Decision.Run(performer.prepare(), List.of());
    }
    int last = done > 1 ? skills.get(done - 2) : SkillGraph.START;
    if (feelings != null && done > 1) {
      feelings.accept(new Feeling(last, exploration.signature()));
    }
    if (done > skills.size()) {
      return Decision.finish(Outcome.done("replayed every skill"));
    }
    Skill skill = performer.perform(last, skills.get(done - 1));
    return feelings == null ? Decision.run(skill) : Decision.run(skill, exploration);
  }
}

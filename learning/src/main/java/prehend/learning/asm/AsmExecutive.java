package prehend.learning.asm;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import prehend.control.dmp.HandPrimitive;
import prehend.core.io.InputException;
import prehend.core.robot.Observation;
import prehend.core.skill.Decision;
import prehend.core.skill.Event;
import prehend.core.skill.Executive;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;

/** Runs a task from its skill memories: it goes on, switches in mid-skill, or halts. */
final class AsmExecutive implements Executive {
  private final AsmModel model;
  private final Embodiment body;
  private final double period;
  private final Journal journal;
  private final boolean monitored;
  private final AsmMonitor monitor;
  private boolean prepared;
  private boolean surprised;
  private int played;
  private @Nullable Playback current;

  /** Unmonitored, it runs the skills to their ends in the taught order. */
  AsmExecutive(AsmModel model, Embodiment body, double period, Journal journal, boolean monitored) {
    this.model = model;
    this.body = body;
    this.period = period;
    this.journal = journal;
    this.monitored = monitored;
    monitor = new AsmMonitor(model, body);
    for (String skill : model.graph().names()) {
      if (model.memory(skill).movement().fingers().goal().length
          != body.target().fingers().length) {
        throw new InputException(
            "skill \"" + skill + "\" was taught on a hand with other joints",
            "Give a model that was taught on this robot");
      }
    }
    journal.follows(model.outline().withUnits(body.units()));
    journal.count("switches", 0);
  }

  @Override
  public Decision next(Observation observation, Outcome previous) {
    if (!prepared) {
      prepared = true;
      return new Decision.Run(body.preparation(), List.of());
    }
    if (previous.status() == Outcome.Status.FAILED) {
      return Decision.finish(previous);
    }
    if (!monitored) {
      List<String> order = model.taughtOrder();
      return played < order.size() ? play(order.get(played), 0) : Decision.finish(previous);
    }
    if (current == null) {
      return play(model.graph().start(), 0);
    }
    if (!previous.isDone()) {
      return takeOver(current, previous.reason());
    }
    Optional<String> next = model.graph().node(current.name()).next();
    return next.isPresent() ? play(next.get(), 0) : Decision.finish(previous);
  }

  private Decision takeOver(Playback left, String why) {
    if (!surprised) {
      surprised = true;
      journal.sample("firstAnomalyAt", journal.time());
    }
    Decider.Estimate best = monitor.successor().orElse(null);
    if (best == null) {
      return Decision.finish(Outcome.failed(why + ", and no successor fits"));
    }
    String skill = best.memory().name();
    double entry = best.memory().progress(best.state());
    journal.count("switches", 1);
    journal.event(
        Event.Type.SWITCH,
        String.format(
            Locale.ROOT,
            "from %s at %.0f%% to %s at %.0f%%",
            left.name(),
            100 * left.progress(),
            skill,
            100 * entry),
        Map.of("from", left.name(), "progress", left.progress(), "to", skill, "entry", entry));
    return play(skill, entry);
  }

  private Decision play(String skill, double entry) {
    played++;
    HandPrimitive movement = model.memory(skill).movement();
    current =
        new Playback(model.graph().node(skill), movement, entry, body, period, monitor::inDoubt);
    monitor.follow(skill);
    return monitored ? Decision.run(current).watchedBy(monitor) : Decision.run(current);
  }
}

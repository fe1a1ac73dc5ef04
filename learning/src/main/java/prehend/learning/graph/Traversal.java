package prehend.learning.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import prehend.core.geometry.Vec3;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Decision;
import prehend.core.skill.Event;
import prehend.core.skill.Executive;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.core.skill.Outline;
import prehend.core.skill.Skill;

/** Walks a manipulation graph: a move, an exploration, a mode, and then the next move. */
final class Traversal implements Executive {
  private static final int MOST_RECOVERIES = 20;

  /** Chooses the move in a failure mode. */
  interface Recovery extends BiFunction<Planner, ContactState, Optional<Move>> {}

  private final ManipulationGraph graph;
  private final Journal journal;
  private final @Nullable Recovery recovery;
  private final Performer performer;
  private final Exploration exploration;
  private final ModeMonitor monitor;
  private final Experience experience;
  private final Whereabouts whereabouts;
  private final List<ContactState> sinceAiming = new ArrayList<>();
  private ContactState state = ContactState.START;
  private int skillBefore = SkillGraph.START;
  private Vec3 aim = Vec3.ZERO;

  /** The move under way; null before the first. */
  private @Nullable Move move;

  private Consumer<Encounter> listener = encounter -> {};
  private boolean isFeelingAgain;
  private int recoveries;

  /** Without a recovery it halts in the first failure mode. */
  Traversal(
      ManipulationGraph graph,
      RobotDescription robot,
      Journal journal,
      @Nullable Recovery recovery) {
    this.graph = graph;
    this.journal = journal;
    this.recovery = recovery;
    performer = new Performer(robot, graph.skills(), journal);
    exploration = new Exploration(performer);
    monitor = new ModeMonitor(graph, exploration);
    experience = graph.experience();
    whereabouts = new Whereabouts(graph);
    performer.announce(graph.outline());
    journal.count("recoveries", 0);
  }

  Traversal telling(Consumer<Encounter> newListener) {
    listener = newListener;
    return this;
  }

  @Override
  public Decision next(Observation observation, Outcome previous) {
    if (!previous.isDone()) {
      return Decision.finish(previous);
    }
    if (move == null) {
      move = Move.BACK_OFF;
      return new Decision.Run(performer.prepare(), List.of());
    }
    if (move.equals(Move.BACK_OFF)) {
      state = ContactState.START;
      return choose();
    }
    double[] signature = exploration.signature();
    int skill = move.skill();
    int mode = graph.modes.recognise(signature, own -> graph.isGoal(new ContactState(skill, own)));
    // A contact that changed during the exploration feels like no mode, but only once.
    isFeelingAgain = mode == Modes.NOVEL && !isFeelingAgain;
    if (isFeelingAgain) {
      return new Decision.Run(List.of(exploration), monitor.after(skill));
    }
    ContactState reached = new ContactState(skill, mode);
    Encounter encounter = new Encounter(new Experience.Transition(state, move, reached), signature);
    listener.accept(encounter);
    encounter.writeTo(journal, graph.isOnTrack(reached));
    if (encounter.isNovel()) {
      return halt("skill " + reached.skill() + " ended in a novel mode");
    }
    experience.add(encounter.transition());
    sinceAiming.add(reached);
    state = reached;
    return graph.isGoal(state)
        ? Decision.finish(Outcome.done("the last skill ended in a success mode"))
        : choose();
  }

  private Decision choose() {
    Planner planner = new Planner(graph, experience);
    Optional<Move> chosen;
    if (graph.isOnTrack(state)) {
      chosen = planner.best(state);
    } else if (recovery == null) {
      return halt("skill " + state.skill() + " ended in a failure mode");
    } else if (recoveries == MOST_RECOVERIES) {
      return halt("still in a failure mode after " + recoveries + " recoveries");
    } else {
      chosen = recovery.apply(planner, state);
    }
    return chosen
        .map(this::begin)
        .orElseGet(() -> halt("no skill is known to lead on from skill " + state.skill()));
  }

  private Decision begin(Move chosen) {
    move = chosen;
    List<Skill> skills = new ArrayList<>();
    if (chosen.kind() == Move.Kind.PERFORM) {
      skillBefore = state.skill();
    } else {
      aimAnew(chosen);
      if (chosen.equals(Move.BACK_OFF)) {
        return new Decision.Run(performer.backOff(aim), List.of());
      }
      skills.addAll(performer.search(skillBefore, aim));
    }
    skills.add(performer.perform(skillBefore, chosen.skill()));
    skills.add(exploration);
    return new Decision.Run(skills, monitor.after(chosen.skill()));
  }

  private void aimAnew(Move chosen) {
    whereabouts.update(aim, sinceAiming);
    sinceAiming.clear();
    aim = whereabouts.bestAim();
    recoveries++;
    journal.count("recoveries", 1);
    Map<String, Object> details =
        new TreeMap<>(Map.of("move", chosen.kind().word(), "aim", List.of(aim.x(), aim.y())));
    if (chosen.equals(Move.BACK_OFF)) {
      details.put(Outline.PART, ContactState.START.name());
    }
    journal.event(
        Event.Type.SWITCH,
        String.format(
            Locale.ROOT,
            "%s, taking the %s to be off by (%.1f, %.1f) mm",
            chosen,
            graph.skills().object(),
            1e3 * aim.x(),
            1e3 * aim.y()),
        details);
  }

  private static Decision halt(String reason) {
    return Decision.finish(Outcome.failed(reason));
  }
}

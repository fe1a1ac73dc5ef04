package prehend.learning.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import prehend.core.io.DataNode;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Executive;
import prehend.core.skill.Journal;
import prehend.core.skill.Outline;

/**
 * Section III-E of Su et al. (2018): skills, the contact modes that they end in, which of those
 * mean success, and how likely each move is to lead from one to another. Immutable.
 */
public final class ManipulationGraph {
  /** What a person says that a novel mode means. */
  public enum Label {
    /** Nothing, so a run that met one is refused. */
    NONE,
    FAILURE,
    SUCCESS
  }

  final Modes modes;

  /** The states that mean that their skill has done its part. All others are failures. */
  final SortedSet<ContactState> successes;

  final List<Rehearsal> rehearsals;

  private final SkillGraph skills;
  private final Experience experience;

  ManipulationGraph(
      SkillGraph skills,
      Modes modes,
      Collection<ContactState> successes,
      Experience experience,
      List<Rehearsal> rehearsals) {
    this.skills = skills;
    this.modes = modes;
    this.successes = Collections.unmodifiableSortedSet(new TreeSet<>(successes));
    this.experience = experience.copy();
    this.rehearsals = List.copyOf(rehearsals);
  }

  /** Reads a {@code prehend-graph} file; a damaged one is an input error. */
  public static ManipulationGraph read(Path file) {
    return GraphFile.from(GraphFile.FORMAT.read(file));
  }

  /** Reads a text; {@code file} names it in messages. */
  public static ManipulationGraph parse(Path file, String text) {
    return GraphFile.from(GraphFile.FORMAT.parse(file, text));
  }

  /** Writes what {@link #read} reads, whole or not at all. */
  public void write(Path file) {
    GraphFile.FORMAT.write(file, GraphFile.content(this));
  }

  /** The graph in Graphviz's language. */
  public String toDot() {
    return Dot.of(this);
  }

  /** The skills and the states that they end in, for a person to read. */
  public Outline outline() {
    return GraphOutline.of(this);
  }

  /** The skills as they were taught. */
  public SkillGraph skills() {
    return skills;
  }

  /** How many contact modes it knows. */
  public int modeCount() {
    return modes.size();
  }

  /** How many modes mean success after some skill. */
  public int successModeCount() {
    return (int) successes.stream().map(ContactState::mode).distinct().count();
  }

  /**
   * A program that explores after each skill and completes only in a success mode of the last. From
   * a failure mode it plans a way to the goal, and in a novel mode it halts. The robot must have
   * what {@link TouchRig} names.
   */
  public Executive executive(RobotDescription robot, Journal journal) {
    return new Traversal(this, robot, journal, Planner::best);
  }

  /** The same as in the paper: it halts in a failure mode too. */
  public Executive executiveWithoutRecovery(RobotDescription robot, Journal journal) {
    return new Traversal(this, robot, journal, null);
  }

  /** A program that performs the likeliest skills, feels nothing and always claims to complete. */
  public Executive blindReplay(RobotDescription robot, Journal journal) {
    Performer performer = new Performer(robot, skills, journal);
    performer.announce(outline());
    return Replay.blind(performer, skills.walk(skills::likeliestAfter));
  }

  /**
   * This graph with what a run of it went through.
   *
   * @param run what {@code run --json} printed
   * @param novel the label for a novel mode that halted the run
   */
  public ManipulationGraph updated(DataNode run, Label novel) {
    ManipulationGraph graph = this;
    for (DataNode event : run.get("events").items()) {
      if (event.get("type").text().equals("mode")) {
        Encounter encounter = Encounter.read(event, this);
        if (encounter.isNovel() && novel == Label.NONE) {
          throw event.error(
              "this run met a novel mode", "Label it with --set novel=failure or novel=success");
        }
        graph = graph.after(encounter, novel == Label.SUCCESS);
      }
    }
    return graph;
  }

  ManipulationGraph after(Encounter encounter, boolean novelIsSuccess) {
    Experience.Transition seen = encounter.transition();
    Experience more = experience.copy();
    if (!encounter.isNovel()) {
      more.add(seen);
      return new ManipulationGraph(skills, modes, successes, more, rehearsals);
    }
    Modes wider = modes.with(encounter.signature());
    ContactState state = new ContactState(seen.to().skill(), wider.size());
    more.add(new Experience.Transition(seen.from(), seen.move(), state));
    List<ContactState> good = new ArrayList<>(successes);
    if (novelIsSuccess) {
      good.add(state);
    }
    return new ManipulationGraph(skills, wider, good, more, rehearsals);
  }

  /** A copy, to add to. */
  Experience experience() {
    return experience.copy();
  }

  Modes.Margin margin(int skill, double[] signature) {
    return modes.margin(
        signature,
        mode -> isOnTrack(new ContactState(skill, mode)),
        mode -> isGoal(new ContactState(skill, mode)));
  }

  boolean isOnTrack(ContactState state) {
    return state.equals(ContactState.START) || successes.contains(state);
  }

  boolean isGoal(ContactState state) {
    return successes.contains(state) && skills.isLast(state.skill());
  }
}

package prehend.learning.asm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import prehend.core.io.Names;
import prehend.core.skill.Executive;
import prehend.core.skill.Journal;
import prehend.core.skill.Outline;

/** The skill memories of one task, with their graph. It is immutable, and threads may share it. */
public final class AsmModel {
  private final SkillGraph graph;
  private final List<String> features;
  private final List<String> taughtOrder;
  private final double globalThreshold;
  private final Map<String, Asm> memories = new LinkedHashMap<>();

  AsmModel(
      SkillGraph graph,
      List<String> features,
      List<String> taughtOrder,
      double globalThreshold,
      List<Asm> memories) {
    this.graph = graph;
    this.features = List.copyOf(features);
    this.taughtOrder = List.copyOf(taughtOrder);
    this.globalThreshold = globalThreshold;
    memories.forEach(memory -> this.memories.put(memory.name(), memory));
  }

  /** Reads a {@code prehend-asm} file; a damaged one is an input error. */
  public static AsmModel read(Path file) {
    return AsmFile.model(AsmFile.FORMAT.read(file));
  }

  /** Reads a file's text; {@code file} names it in messages. */
  public static AsmModel parse(Path file, String text) {
    return AsmFile.model(AsmFile.FORMAT.parse(file, text));
  }

  /** Writes what {@link #read} reads, whole or not at all. */
  public void write(Path file) {
    AsmFile.FORMAT.write(file, AsmFile.content(this));
  }

  /** Which skill may follow which. */
  public SkillGraph graph() {
    return graph;
  }

  /** The names of the features that it classifies by. */
  public List<String> features() {
    return features;
  }

  /** The skills of the first run that was taught to its end. */
  List<String> taughtOrder() {
    return taughtOrder;
  }

  /** How far above its usual cost any state is a failure, shown or not; may be infinite. */
  double globalThreshold() {
    return globalThreshold;
  }

  /**
   * The program of one run: it goes on, switches in mid-skill, or halts. A body that lacks a
   * feature, or has other fingers, is refused.
   *
   * @param period of the robot's cycle [s]
   */
  public Executive executive(Embodiment body, double period, Journal journal) {
    return new AsmExecutive(this, body, period, journal, true);
  }

  /**
   * A program that plays the skills unwatched, in the order of the first run that was taught to its
   * end, and then claims to have completed.
   *
   * @param period of the robot's cycle [s]
   */
  public Executive blindReplay(Embodiment body, double period, Journal journal) {
    return new AsmExecutive(this, body, period, journal, false);
  }

  /** The skills and their graph for a person to read. */
  public Outline outline() {
    List<Outline.Part> parts = new ArrayList<>();
    List<Outline.Link> links = new ArrayList<>();
    for (SkillGraph.Node node : graph.nodes()) {
      String name = node.name();
      String line =
          String.format(
              Locale.ROOT,
              "%s%.1f s%s",
              name.equals(graph.start()) ? "The start; " : "",
              memory(name).movement().duration(),
              node.next().isEmpty() ? "; its end completes the task" : "");
      parts.add(new Outline.Part(name, List.of(line)));
      node.next().ifPresent(next -> links.add(new Outline.Link(name, next, "at its end")));
      node.alternatives()
          .forEach(other -> links.add(new Outline.Link(name, other, "may take over")));
    }
    return new Outline("Skill graph", parts, links, Map.of());
  }

  Asm memory(String skill) {
    Asm memory = memories.get(skill);
    if (memory == null) {
      throw Names.unknown("skill", skill, memories.keySet());
    }
    return memory;
  }
}

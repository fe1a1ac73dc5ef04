package prehend.learning.asm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import prehend.core.io.Names;
import prehend.core.io.OutputFiles;

/**
 * Which skill may follow which: the paper's manipulation graph, and a file that a user edits.
 *
 * @param start the skill that a run begins with
 */
public record SkillGraph(String start, List<Node> nodes) {
  static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_-]{0,39}");

  /**
   * One skill.
   *
   * @param name a small letter, and then up to 39 small letters, digits, - or _
   * @param next what follows if it runs to its end; without one, its end completes the task
   * @param alternatives what else may take over when it stops looking like success
   * @param relative whether its goal keeps its place relative to its start, and not to the object
   */
  public record Node(
      String name, Optional<String> next, List<String> alternatives, boolean relative) {
    public Node {
      alternatives = List.copyOf(alternatives);
      if (!NAME.matcher(name).matches()) {
        throw new IllegalArgumentException("\"" + name + "\" cannot name a skill");
      }
    }

    /** A skill that leads to another. */
    public static Node before(String name, String next) {
      return new Node(name, Optional.of(next), List.of(), false);
    }

    /** A skill that completes the task, from wherever it takes over. */
    public static Node last(String name) {
      return new Node(name, Optional.empty(), List.of(), true);
    }

    /** The skills that a switch chooses from. */
    public List<String> successors() {
      return Stream.concat(next.stream(), alternatives.stream()).distinct().toList();
    }
  }

  /** Refuses a skill that is listed twice, and a start or a successor that is not listed. */
  public SkillGraph {
    nodes = List.copyOf(nodes);
    List<String> names = nodes.stream().map(Node::name).toList();
    if (Set.copyOf(names).size() < names.size()) {
      throw new IllegalArgumentException("a skill is listed twice in " + names);
    }
    Stream.concat(Stream.of(start), nodes.stream().flatMap(node -> node.successors().stream()))
        .filter(name -> !names.contains(name))
        .forEach(
            name -> {
              throw Names.unknown("skill", name, names);
            });
  }

  /** Reads a graph file, in which each skill must be one of those that have been recorded. */
  public static SkillGraph read(Path file, Collection<String> recorded) {
    return SkillGraphFile.read(file, recorded);
  }

  /** The names of the skills, in their order. */
  public List<String> names() {
    return nodes.stream().map(Node::name).toList();
  }

  /** The skill of this name; an unknown name is an input error. */
  public Node node(String name) {
    return nodes.stream()
        .filter(node -> node.name.equals(name))
        .findFirst()
        .orElseThrow(() -> Names.unknown("skill", name, names()));
  }

  /** This graph with one more way on from a skill. The successor is added if it is new. */
  public SkillGraph withSuccessor(String skill, Node successor) {
    Node old = node(skill);
    List<Node> all = new ArrayList<>(nodes);
    if (!old.successors().contains(successor.name)) {
      List<String> more =
          Stream.concat(old.alternatives.stream(), Stream.of(successor.name)).toList();
      all.set(all.indexOf(old), new Node(skill, old.next, more, old.relative));
    }
    if (!names().contains(successor.name)) {
      all.add(successor);
    }
    return new SkillGraph(start, all);
  }

  /** Writes the graph as YAML, whole or not at all. */
  public void write(Path file) {
    OutputFiles.write(file, SkillGraphFile.text(this));
  }
}

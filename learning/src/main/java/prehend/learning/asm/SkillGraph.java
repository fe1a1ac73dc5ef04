package prehend.learning.asm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import prehend.core.internal.FileFormat;
import prehend.core.io.DataNode;
import prehend.core.io.Names;
import prehend.core.io.OutputFiles;

/**
 * Which skill may follow which: the paper's manipulation graph, and a file that a user edits.
 *
 * @param start the skill that a run begins with
 */
public record SkillGraph(String start, List<Node> nodes) {
  private static final String FORMAT = "prehend-skill-graph";
  private static final int VERSION = 1;
  private static final int LIMIT_MEBIBYTES = 1;
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_-]{0,39}");

  /**
   * One skill.
   *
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

  public SkillGraph {
    nodes = List.copyOf(nodes);
    List<String> names = nodes.stream().map(Node::name).toList();
    Stream.concat(Stream.of(start), nodes.stream().flatMap(node -> node.successors().stream()))
        .filter(name -> !names.contains(name))
        .forEach(
            name -> {
              throw Names.unknown("skill", name, names);
            });
  }

  /** Reads a graph file, in which each skill must be one of those that have been recorded. */
  public static SkillGraph read(Path file, Collection<String> recorded) {
    DataNode root = new FileFormat(FORMAT, VERSION).require(DataNode.read(file, LIMIT_MEBIBYTES));
    root.allowOnly(List.of("format", "version", "start", "skills"));
    return of(root, recorded);
  }

  /** The names of the skills, in their order. */
  public List<String> names() {
    return nodes.stream().map(Node::name).toList();
  }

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

  /** Writes the graph as YAML. */
  public void write(Path file) {
    StringBuilder text = new StringBuilder();
    text.append(
        "format: " + FORMAT + "\nversion: " + VERSION + "\nstart: " + start + "\nskills:\n");
    for (Node node : nodes) {
      text.append("  - name: " + node.name + "\n");
      node.next.ifPresent(next -> text.append("    next: " + next + "\n"));
      if (!node.alternatives.isEmpty()) {
        text.append("    alternatives: [" + String.join(", ", node.alternatives) + "]\n");
      }
      text.append(node.relative ? "    relative: true\n" : "");
    }
    OutputFiles.write(file, text.toString());
  }

  /** What {@link #of} reads. */
  Map<String, Object> content() {
    List<Object> skills = new ArrayList<>();
    for (Node node : nodes) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("name", node.name);
      node.next.ifPresent(next -> entry.put("next", next));
      entry.put("alternatives", node.alternatives);
      entry.put("relative", node.relative);
      skills.add(entry);
    }
    return new TreeMap<>(Map.of("start", start, "skills", skills));
  }

  static SkillGraph of(DataNode root, Collection<String> recorded) {
    List<DataNode> entries = root.get("skills").items();
    List<String> names = new ArrayList<>();
    for (DataNode entry : entries) {
      DataNode name =
          entry.allowOnly(List.of("name", "next", "alternatives", "relative")).get("name");
      if (!NAME.matcher(nameIn(name)).matches()) {
        throw name.error(
            "\"" + name.text() + "\" cannot name a skill",
            "Use a letter and then up to 39 letters, digits, - or _");
      }
      if (names.contains(nameIn(name))) {
        throw name.error("skill \"" + name.text() + "\" is listed twice", "Merge the two entries");
      }
      names.add(known(name, recorded, "has no recordings", "Demonstrate it, or correct the name"));
    }
    List<Node> nodes = new ArrayList<>();
    for (DataNode entry : entries) {
      nodes.add(
          new Node(
              nameIn(entry.get("name")),
              entry.find("next").map(next -> listed(next, names)),
              alternatives(entry).stream().map(other -> listed(other, names)).toList(),
              entry.find("relative").map(DataNode::bool).orElse(false)));
    }
    return new SkillGraph(listed(root.get("start"), names), nodes);
  }

  private static List<DataNode> alternatives(DataNode entry) {
    return entry
        .find("alternatives")
        .map(given -> given.isList() ? given.items() : List.of(given))
        .orElse(List.of());
  }

  private static String listed(DataNode name, Collection<String> names) {
    return known(name, names, "is unknown", "List it under \"skills\", or correct the name");
  }

  private static String known(
      DataNode name, Collection<String> names, String fault, String remedy) {
    if (!names.contains(nameIn(name))) {
      throw name.error(
          "skill \"" + name.text() + "\" " + fault,
          remedy + ". " + Names.suggest(name.text(), names));
    }
    return nameIn(name);
  }

  private static String nameIn(DataNode name) {
    return name.text().strip().toLowerCase(Locale.ROOT);
  }
}

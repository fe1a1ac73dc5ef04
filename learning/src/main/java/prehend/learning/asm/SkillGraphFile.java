package prehend.learning.asm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import prehend.core.internal.FileFormat;
import prehend.core.io.DataNode;
import prehend.core.io.Names;
import prehend.learning.asm.SkillGraph.Node;

/** A skill graph as the YAML that a user edits, and as a part of a model's JSON. */
final class SkillGraphFile {
  private static final FileFormat FORMAT = new FileFormat("prehend-skill-graph", 1);
  private static final int LIMIT_MEBIBYTES = 1;

  private SkillGraphFile() {}

  static SkillGraph read(Path file, Collection<String> recorded) {
    DataNode root = FORMAT.require(DataNode.read(file, LIMIT_MEBIBYTES));
    return of(root.allowOnly(List.of("format", "version", "start", "skills")), recorded);
  }

  static String text(SkillGraph graph) {
    List<String> lines = new ArrayList<>();
    lines.add("format: " + FORMAT.name());
    lines.add("version: " + FORMAT.version());
    lines.add("start: " + yaml(graph.start()));
    lines.add("skills:");
    for (Node node : graph.nodes()) {
      lines.add("  - name: " + yaml(node.name()));
      node.next().ifPresent(next -> lines.add("    next: " + yaml(next)));
      if (!node.alternatives().isEmpty()) {
        lines.add(
            "    alternatives: " + node.alternatives().stream().map(SkillGraphFile::yaml).toList());
      }
      if (node.relative()) {
        lines.add("    relative: true");
      }
    }
    return String.join("\n", lines) + "\n";
  }

  /** Only one name of a skill would not read back as itself. */
  private static String yaml(String name) {
    return name.equals("null") ? "\"null\"" : name;
  }

  /** What {@link #of} reads. */
  static Map<String, Object> content(SkillGraph graph) {
    List<Object> skills = new ArrayList<>();
    for (Node node : graph.nodes()) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("name", node.name());
      node.next().ifPresent(next -> entry.put("next", next));
      entry.put("alternatives", node.alternatives());
      entry.put("relative", node.relative());
      skills.add(entry);
    }
    return new TreeMap<>(Map.of("start", graph.start(), "skills", skills));
  }

  static SkillGraph of(DataNode root, Collection<String> recorded) {
    List<DataNode> entries = root.get("skills").items();
    List<String> names = new ArrayList<>();
    for (DataNode entry : entries) {
      DataNode name =
          entry.allowOnly(List.of("name", "next", "alternatives", "relative")).get("name");
      if (!SkillGraph.NAME.matcher(nameIn(name)).matches()) {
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

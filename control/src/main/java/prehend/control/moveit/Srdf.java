package prehend.control.moveit;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import prehend.control.collision.NamePair;
import prehend.core.internal.xml.Xacro;
import prehend.core.internal.xml.XmlElement;
import prehend.core.io.DataNode;
import prehend.core.io.Names;
import prehend.core.model.RobotModel;

/** What an SRDF adds to a URDF: groups of joints, links that may touch, and the world's name. */
final class Srdf {
  private static final int LIMIT_MEBIBYTES = 16;

  private final RobotModel model;
  private final Set<String> links = new LinkedHashSet<>();
  private final Map<String, Integer> linkOfJoint = new LinkedHashMap<>();
  private final Map<String, XmlElement> groups = new LinkedHashMap<>();
  private final Set<NamePair> disabled = new LinkedHashSet<>();
  private final Set<String> passive = new HashSet<>();
  private final Set<String> worldFrames = new LinkedHashSet<>();

  /** For a robot that has no SRDF. */
  Srdf(RobotModel model) {
    this.model = model;
    model.links().forEach(link -> links.add(link.name()));
    model.joints().forEach(joint -> linkOfJoint.put(joint.name(), model.linkIndex(joint.child())));
  }

  static Srdf read(Path file, RobotModel model, Consumer<String> warnings) {
    XmlElement root = XmlElement.read(file, LIMIT_MEBIBYTES);
    if (!root.name().equals("robot") || !root.children("link").isEmpty()) {
      throw root.error("this is not an SRDF file", "Give the robot's .srdf, beside its URDF");
    }
    Xacro.refuseMacros(root, "srdf");
    Srdf srdf = new Srdf(model);
    root.children("group").forEach(g -> srdf.groups.put(g.requiredAttribute("name"), g));
    root.tree()
        .filter(element -> element.name().equals("passive_joint"))
        .forEach(joint -> srdf.passive.add(joint.requiredAttribute("name")));
    for (XmlElement joint : root.children("virtual_joint")) {
      srdf.linkOfJoint.put(joint.requiredAttribute("name"), 0);
      srdf.worldFrames.add(joint.requiredAttribute("parent_frame"));
    }
    srdf.readPairs(root, warnings);
    return srdf;
  }

  Set<String> links() {
    return links;
  }

  /** All joints: fixed, mimic and virtual ones too. */
  Set<String> joints() {
    return linkOfJoint.keySet();
  }

  Set<NamePair> disabled() {
    return disabled;
  }

  Set<String> worldFrames() {
    return worldFrames;
  }

  /** The dofs of the group that a request names; none if that group is not known. */
  SortedSet<Integer> dofs(DataNode groupName, Consumer<String> warnings) {
    SortedSet<Integer> dofs = new TreeSet<>();
    if (groups.isEmpty() || groupName.text().isEmpty()) {
      return dofs;
    }
    if (!groups.containsKey(groupName.text())) {
      String problem = "unknown group \"" + groupName.text() + "\", so only the goal's joints move";
      String remedy = Names.suggest(groupName.text(), groups.keySet());
      warnings.accept(groupName.error(problem, remedy).getMessage());
    }
    Set<String> seen = new HashSet<>();
    Deque<String> left = new ArrayDeque<>(List.of(groupName.text()));
    while (!left.isEmpty()) {
      XmlElement group = groups.get(left.remove());
      if (group != null && seen.add(group.requiredAttribute("name"))) {
        group.children().forEach(member -> addMember(member, dofs, left));
      }
    }
    return dofs;
  }

  private void addMember(XmlElement member, Set<Integer> dofs, Deque<String> subgroups) {
    switch (member.name()) {
      case "group" -> subgroups.add(member.reference("name", "group", groups.keySet()));
      case "link" -> addDof(link(member, "name"), dofs);
      case "joint" ->
          addDof(linkOfJoint.getOrDefault(member.reference("name", "joint", joints()), 0), dofs);
      case "chain" -> {
        int base = link(member, "base_link");
        for (int link = link(member, "tip_link"); link != base; link = model.parent(link)) {
          if (link == 0) {
            throw member.error("the chain's tip does not hang from its base", "Check both links");
          }
          addDof(link, dofs);
        }
      }
      default -> {}
    }
  }

  private int link(XmlElement element, String attribute) {
    return model.linkIndex(element.reference(attribute, "link", links));
  }

  private void addDof(int link, Set<Integer> dofs) {
    if (link > 0
        && model.jointOf(link).isIndependent()
        && !passive.contains(model.jointOf(link).name())) {
      dofs.add(model.driveOf(link).dof());
    }
  }

  /** An SRDF often serves several variants of a robot, so a link that is missing only warns. */
  private void readPairs(XmlElement root, Consumer<String> warnings) {
    for (XmlElement element : root.children("disable_default_collisions")) {
      String link = element.requiredAttribute("link");
      if (links.contains(link)) {
        links.forEach(other -> disabled.add(new NamePair(link, other)));
      }
    }
    root.children("enable_collisions").forEach(element -> disabled.remove(pair(element)));
    Set<String> reported = new HashSet<>();
    for (XmlElement element : root.children("disable_collisions")) {
      NamePair pair = pair(element);
      String missing = links.contains(pair.first()) ? pair.second() : pair.first();
      if (links.contains(missing)) {
        disabled.add(pair);
      } else if (reported.add(missing)) {
        String problem = "the URDF has no link \"" + missing + "\", so its pairs are skipped";
        warnings.accept(element.error(problem, Names.suggest(missing, links)).getMessage());
      }
    }
  }

  private static NamePair pair(XmlElement element) {
    return new NamePair(element.requiredAttribute("link1"), element.requiredAttribute("link2"));
  }
}

package prehend.core.urdf;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import prehend.core.internal.xml.Xacro;
import prehend.core.internal.xml.XmlElement;
import prehend.core.model.Joint;

/** Checks that the links and joints make one tree, and says where they do not. */
final class Topology {
  private static final int MOST_PARTS = 2000;

  private Topology() {}

  /** A robot's links or joints by their names, which must differ. */
  static Map<String, XmlElement> named(XmlElement robot, String tag) {
    Map<String, XmlElement> named = new LinkedHashMap<>();
    for (XmlElement element : robot.children(tag)) {
      String name = Xacro.plain(element, "name");
      XmlElement first = named.putIfAbsent(name, element);
      if (first != null) {
        throw element.error(
            "a second " + tag + " is named \"" + name + "\"",
            "Rename either this or the one on line " + first.line());
      }
      if (named.size() > MOST_PARTS) {
        throw element.error("more " + tag + "s than the limit of " + MOST_PARTS, "Split the robot");
      }
    }
    return named;
  }

  static void requireTree(
      XmlElement robot,
      Map<String, XmlElement> links,
      Map<String, XmlElement> elements,
      List<Joint> joints) {
    if (links.isEmpty()) {
      throw robot.error("the robot has no <link>", "Check that this is its URDF, not its SRDF");
    }
    Map<String, String> parents = new LinkedHashMap<>();
    Map<String, XmlElement> carriers = new HashMap<>();
    for (Joint joint : joints) {
      XmlElement element = get(elements, joint.name());
      XmlElement first = carriers.putIfAbsent(joint.child(), element);
      if (first != null) {
        throw element.error(
            "link \""
                + joint.child()
                + "\" is already the child of the joint on line "
                + first.line(),
            "A link has one parent: to close a chain, leave it open and use <mimic>");
      }
      parents.put(joint.child(), joint.parent());
    }
    Optional<String> looped = onLoop(parents);
    if (looped.isPresent()) {
      throw get(carriers, looped.get())
          .error("link \"" + looped.get() + "\" is its own ancestor", "Remove a joint of the loop");
    }
    List<String> roots = links.keySet().stream().filter(l -> !parents.containsKey(l)).toList();
    if (roots.size() > 1) {
      List<String> loose = roots.stream().filter(root -> !parents.containsValue(root)).toList();
      String stray = loose.isEmpty() ? roots.get(1) : loose.get(loose.size() - 1);
      String other = roots.get(roots.indexOf(stray) == 0 ? 1 : 0);
      throw get(links, stray)
          .error(
              "link \"" + stray + "\" is not connected to \"" + other + "\"",
              "Add a joint between them, or remove the link");
    }
  }

  /** Every chain of mimics must end. */
  static void requireLeaders(Map<String, XmlElement> elements, List<Joint> joints) {
    Map<String, String> leaders = new LinkedHashMap<>();
    for (Joint joint : joints) {
      if (joint.mimic() != null) {
        leaders.put(joint.name(), joint.mimic().joint());
      }
    }
    Optional<String> looped = onLoop(leaders);
    if (looped.isPresent()) {
      throw get(elements, looped.get())
          .requiredChild("mimic")
          .error(
              "joint \"" + looped.get() + "\" mimics itself, directly or through others",
              "Remove the <mimic> of the joint that is driven");
    }
  }

  /** A name from which following the map leads back to that name. */
  private static Optional<String> onLoop(Map<String, String> next) {
    for (String start : next.keySet()) {
      String at = next.get(start);
      for (int hops = 0; at != null && hops < next.size(); hops++) {
        if (at.equals(start)) {
          return Optional.of(start);
        }
        at = next.get(at);
      }
    }
    return Optional.empty();
  }

  private static XmlElement get(Map<String, XmlElement> elements, String name) {
    return Objects.requireNonNull(elements.get(name));
  }
}

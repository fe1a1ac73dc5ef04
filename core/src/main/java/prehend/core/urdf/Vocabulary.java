package prehend.core.urdf;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import prehend.core.internal.xml.XmlElement;
import prehend.core.io.Names;

/** Warns of what the reader passes over, since a misspelt name would silently become a default. */
final class Vocabulary {
  private static final Map<String, List<String>> CHILDREN =
      Map.of(
          "robot",
          List.of("link", "joint", "material", "transmission", "gazebo", "ros2_control", "mujoco"),
          "link",
          List.of("inertial", "collision", "visual"),
          "inertial",
          List.of("origin", "mass", "inertia"),
          "collision",
          List.of("origin", "geometry", "material"),
          "geometry",
          List.of("box", "sphere", "cylinder", "capsule", "mesh"),
          "joint",
          List.of("parent", "child", "origin", "axis", "limit", "mimic", "calibration"));
  private static final Map<String, List<String>> ATTRIBUTES =
      Map.ofEntries(
          entry("origin", List.of("xyz", "rpy", "quat_xyzw")),
          entry("axis", List.of("xyz")),
          entry("limit", List.of("lower", "upper", "velocity", "effort")),
          entry("mimic", List.of("joint", "multiplier", "offset")),
          entry("inertia", List.of("ixx", "ixy", "ixz", "iyy", "iyz", "izz")),
          entry("mesh", List.of("filename", "scale")));
  private static final Map<String, String> UNUSED =
      Map.of(
          "dynamics",
          "joints have no damping or friction of their own",
          "safety_controller",
          "only the bounds in <limit> apply",
          "self_collision_checking",
          "only <collision> shapes are used",
          "frame",
          "to name a frame, add a link on a fixed joint",
          "contact",
          "the scene sets friction and stiffness");

  private Vocabulary() {}

  static void check(XmlElement element, Warnings warnings) {
    List<String> attributes = ATTRIBUTES.get(element.name());
    for (String attribute : element.attributeNames()) {
      if (attributes != null && !attributes.contains(attribute) && !isExtension(attribute)) {
        String what = "the attribute " + attribute + " of <" + element.name() + ">";
        warnings.add(element, what + " is ignored. " + Names.suggest(attribute, attributes));
      }
    }
    List<String> tags = CHILDREN.get(element.name());
    if (tags == null) {
      return;
    }
    for (XmlElement child : element.children()) {
      String what = "<" + child.name() + ">";
      if (tags.contains(child.name())) {
        check(child, warnings);
      } else if (UNUSED.containsKey(child.name())) {
        warnings.add(child, what + " is ignored: " + UNUSED.get(child.name()) + ".");
      } else if (!isExtension(child.name())) {
        warnings.add(child, what + " is ignored. " + Names.suggest(child.name(), tags));
      }
    }
  }

  /** A name with a prefix, such as "drake:", is meant for another program. */
  private static boolean isExtension(String name) {
    return name.contains(":");
  }
}

package prehend.core.urdf;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.internal.xml.Xacro;
import prehend.core.internal.xml.XmlElement;
import prehend.core.io.Names;
import prehend.core.model.Joint;

/** Reads one {@code <joint>}. */
final class JointReader {
  private static final List<String> TYPES =
      List.of("revolute", "continuous", "prismatic", "fixed", "floating", "planar");
  private static final double ANY = Double.POSITIVE_INFINITY;
  private static final double SHORTEST_AXIS = 1e-9;

  /** A limit between these is more likely in degrees than several turns [rad]. */
  private static final double FEWEST_DEGREES = 15;

  private static final double MOST_DEGREES = 360;

  private final Set<String> links;
  private final Set<String> joints;
  private final Warnings warnings;

  JointReader(Set<String> links, Set<String> joints, Warnings warnings) {
    this.links = links;
    this.joints = joints;
    this.warnings = warnings;
  }

  Joint read(XmlElement joint) {
    String name = joint.requiredAttribute("name");
    String type = Xacro.plain(joint, "type").toLowerCase(Locale.ROOT);
    if (!TYPES.contains(type)) {
      throw joint.error(
          label(joint) + " has the unknown type \"" + type + "\"", Names.suggest(type, TYPES));
    }
    String parent = link(joint.requiredChild("parent"));
    String child = link(joint.requiredChild("child"));
    Pose origin = Values.origin(joint);
    if (type.equals("floating") || type.equals("planar")) {
      warnings.add(joint, label(joint) + " is " + type + ", which is not supported: it is fixed.");
      return Joint.fixed(name, parent, child, origin);
    }
    if (type.equals("fixed")) {
      return Joint.fixed(name, parent, child, origin);
    }
    Joint.Type kind = type.equals("prismatic") ? Joint.Type.PRISMATIC : Joint.Type.REVOLUTE;
    Joint.Limits limits = type.equals("continuous") ? endless(joint) : bounded(joint, kind);
    return new Joint(name, kind, parent, child, origin, axis(joint), limits, mimic(joint));
  }

  private String link(XmlElement end) {
    Xacro.plain(end, "link");
    return end.reference("link", "link", links);
  }

  private static Vec3 axis(XmlElement joint) {
    XmlElement element = joint.child("axis").orElse(null);
    if (element == null) {
      return Vec3.UNIT_X;
    }
    Vec3 axis = Values.vector(element, "xyz", Vec3.UNIT_X);
    if (axis.norm() < SHORTEST_AXIS) {
      throw element.error(label(joint) + " has an axis of length 0", "Give one like xyz=\"0 0 1\"");
    }
    return axis;
  }

  private Joint.Limits endless(XmlElement joint) {
    return joint.child("limit").map(limit -> limits(limit, -ANY, ANY)).orElse(Joint.Limits.NONE);
  }

  private Joint.Limits bounded(XmlElement joint, Joint.Type kind) {
    XmlElement limit = joint.child("limit").orElse(null);
    if (limit == null) {
      throw joint.error(
          label(joint) + " has no <limit>",
          "Add one with lower, upper, velocity and effort, or give it type=\"continuous\"");
    }
    double lower = Values.bound(limit, "lower");
    double upper = Values.bound(limit, "upper");
    if (lower > upper || lower == ANY || upper == -ANY) {
      throw limit.error(
          label(joint) + " has no position between lower " + lower + " and upper " + upper,
          "Make lower the smaller one");
    }
    double widest = Math.max(-lower, upper);
    if (lower == upper) {
      warnings.add(limit, label(joint) + " cannot move: its lower and upper limits are equal.");
    } else if (kind == Joint.Type.REVOLUTE && widest >= FEWEST_DEGREES && widest <= MOST_DEGREES) {
      warnings.add(limit, label(joint) + " has a limit of " + widest + " rad. Is it in degrees?");
    }
    return limits(limit, lower, upper);
  }

  private Joint.Limits limits(XmlElement limit, double lower, double upper) {
    return new Joint.Limits(lower, upper, rating(limit, "velocity"), rating(limit, "effort"));
  }

  /** CAD exporters write 0, and some tools -1, for a rating that nobody entered. */
  private double rating(XmlElement limit, String attribute) {
    double value = Values.bound(limit, attribute);
    if (value > 0) {
      return value;
    }
    warnings.add(limit, "a <limit> without a positive " + attribute + " leaves it unlimited.");
    return ANY;
  }

  private Joint.@Nullable Mimic mimic(XmlElement joint) {
    return joint
        .child("mimic")
        .map(
            mimic ->
                new Joint.Mimic(
                    mimic.reference("joint", "joint", joints),
                    Values.number(mimic, "multiplier", 1),
                    Values.number(mimic, "offset", 0)))
        .orElse(null);
  }

  private static String label(XmlElement joint) {
    return "joint \"" + joint.requiredAttribute("name") + "\"";
  }
}

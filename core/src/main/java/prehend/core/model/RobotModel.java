package prehend.core.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import prehend.core.geometry.Pose;
import prehend.core.io.InputException;
import prehend.core.io.Names;

/**
 * A tree of links and joints; immutable, and shared between threads. Link 0 is the root, and a
 * parent comes before its children. A joint vector has one entry for each independent joint, a
 * <em>dof</em>, in the order of {@link #dofs()}.
 */
public final class RobotModel {
  private final String name;
  private final List<Link> links;
  private final List<Joint> joints;
  private final List<Joint> dofs;
  private final Map<String, Integer> linkIndex = new LinkedHashMap<>();
  private final Map<String, Integer> dofIndex = new LinkedHashMap<>();
  private final int[] parents;
  private final List<Drive> drives;

  /** Orders the parts depth first. They must form one tree. */
  public RobotModel(String name, List<Link> links, List<Joint> joints) {
    this.name = name;
    requireDistinct("link", links.stream().map(Link::name).toList());
    requireDistinct("joint", joints.stream().map(Joint::name).toList());
    Map<String, Link> unplaced = new LinkedHashMap<>();
    links.forEach(link -> unplaced.put(link.name(), link));
    String root = root(links, joints);
    this.joints = depthFirst(root, joints);
    this.links =
        Stream.concat(Stream.of(root), this.joints.stream().map(Joint::child))
            .map(unplaced::remove)
            .filter(Objects::nonNull)
            .toList();
    if (this.links.size() != links.size() || this.joints.size() != links.size() - 1) {
      throw new IllegalArgumentException("the links and joints of " + name + " form no tree");
    }
    this.dofs = this.joints.stream().filter(Joint::isIndependent).toList();
    this.links.forEach(link -> linkIndex.put(link.name(), linkIndex.size()));
    dofs.forEach(joint -> dofIndex.put(joint.name(), dofIndex.size()));
    this.parents = this.joints.stream().mapToInt(joint -> linkIndex(joint.parent())).toArray();
    Map<String, Joint> byName = new HashMap<>();
    joints.forEach(joint -> byName.put(joint.name(), joint));
    this.drives = this.joints.stream().map(joint -> resolve(joint, byName)).toList();
  }

  public String name() {
    return name;
  }

  public List<Link> links() {
    return links;
  }

  /** All joints, fixed and mimic ones too; joint {@code i} carries link {@code i + 1}. */
  public List<Joint> joints() {
    return joints;
  }

  /** The independent joints, in the order of a joint vector. */
  public List<Joint> dofs() {
    return dofs;
  }

  public int dofCount() {
    return dofs.size();
  }

  /** A link's place in {@link #links()}; an unknown name is an input error. */
  public int linkIndex(String link) {
    return indexOf("link", link, linkIndex);
  }

  /** A joint's place in a joint vector; an unknown name is an input error. */
  public int dofIndex(String joint) {
    if (!dofIndex.containsKey(joint)) {
      joints.stream().filter(j -> j.name().equals(joint)).forEach(this::refuseAsDof);
    }
    return indexOf("joint", joint, dofIndex);
  }

  /** The index of a link's parent, or -1 for the root. */
  public int parent(int link) {
    return link == 0 ? -1 : parents[link - 1];
  }

  /** Whether the first link is the second or lies between it and the root. */
  public boolean carries(int ancestor, int link) {
    return link == ancestor || (link > ancestor && carries(ancestor, parent(link)));
  }

  /** The first link of the rigid body that holds a link; 0 for a link that never moves. */
  public int bodyOf(int link) {
    return link == 0 || driveOf(link).dof() >= 0 ? link : bodyOf(parent(link));
  }

  /** The joint that carries a link other than the root. */
  public Joint jointOf(int link) {
    return joints.get(link - 1);
  }

  /** How the joint vector moves the joint that carries a link. */
  public Drive driveOf(int link) {
    return link == 0 ? Drive.FIXED : drives.get(link - 1);
  }

  /** This robot with another, such as a hand, fixed to one of its links. */
  public RobotModel attach(String link, Pose linkFromOther, RobotModel other) {
    String parent = links.get(linkIndex(link)).name();
    String otherRoot = other.links.get(0).name();
    List<Joint> allJoints = new ArrayList<>(joints);
    allJoints.add(Joint.fixed(otherRoot + "_mount", parent, otherRoot, linkFromOther));
    allJoints.addAll(other.joints);
    List<Link> allLinks = Stream.concat(links.stream(), other.links.stream()).toList();
    return new RobotModel(name + "+" + other.name, allLinks, allJoints);
  }

  /** This robot with a prefix on each link and joint, so that two of it fit in one model. */
  public RobotModel prefixed(String prefix) {
    return new RobotModel(
        name,
        links.stream().map(link -> link.renamed(prefix + link.name())).toList(),
        joints.stream().map(joint -> joint.prefixed(prefix)).toList());
  }

  private void refuseAsDof(Joint joint) {
    String why = joint.mimic() == null ? "is fixed" : "follows \"" + joint.mimic().joint() + "\"";
    throw new InputException(
        "joint \"" + joint.name() + "\" " + why + ", so it has no position of its own",
        Names.suggest(
            joint.mimic() == null ? joint.name() : joint.mimic().joint(), dofIndex.keySet()));
  }

  private int indexOf(String kind, String wanted, Map<String, Integer> index) {
    Integer found = index.get(wanted);
    if (found == null) {
      throw Names.unknown(kind, wanted, index.keySet());
    }
    return found;
  }

  private Drive resolve(Joint joint, Map<String, Joint> byName) {
    double multiplier = 1;
    double offset = 0;
    Joint leader = joint;
    for (int hops = 0; leader != null && hops <= byName.size(); hops++) {
      Joint.Mimic mimic = leader.mimic();
      if (leader.type() == Joint.Type.FIXED) {
        return new Drive(-1, 0, offset);
      }
      if (mimic == null) {
        return new Drive(dofIndex(leader.name()), multiplier, offset);
      }
      offset += multiplier * mimic.offset();
      multiplier *= mimic.multiplier();
      leader = byName.get(mimic.joint());
    }
    throw new IllegalArgumentException("joint " + joint.name() + " mimics no independent joint");
  }

  private static void requireDistinct(String kind, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String each : names) {
      if (!seen.add(each)) {
        throw new InputException(
            "the robot has more than one " + kind + " named \"" + each + "\"",
            "Rename one, or give one of the parts a prefix");
      }
    }
  }

  private static String root(List<Link> links, List<Joint> joints) {
    List<String> children = joints.stream().map(Joint::child).toList();
    return links.stream()
        .map(Link::name)
        .filter(link -> !children.contains(link))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("a robot needs a link without a parent"));
  }

  private static List<Joint> depthFirst(String root, List<Joint> joints) {
    Map<String, Deque<Joint>> below = new HashMap<>();
    joints.forEach(j -> below.computeIfAbsent(j.parent(), parent -> new ArrayDeque<>()).add(j));
    List<Joint> ordered = new ArrayList<>();
    Deque<String> path = new ArrayDeque<>(List.of(root));
    while (!path.isEmpty()) {
      Deque<Joint> left = below.get(path.element());
      if (left == null || left.isEmpty()) {
        path.pop();
      } else {
        ordered.add(left.element());
        path.push(left.remove().child());
      }
    }
    return List.copyOf(ordered);
  }

  /**
   * A joint's position is {@code multiplier * q[dof] + offset}; {@code dof} is -1 if none moves it.
   */
  public record Drive(int dof, double multiplier, double offset) {
    private static final Drive FIXED = new Drive(-1, 0, 0);

    public double position(double[] q) {
      return dof < 0 ? offset : multiplier * q[dof] + offset;
    }
  }
}

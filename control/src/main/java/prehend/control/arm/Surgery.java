package prehend.control.arm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.model.Inertia;
import prehend.core.model.Joint;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;

/** Questions about a model's tree, and changed copies of it. */
final class Surgery {
  private Surgery() {}

  /** The links from a link up to the root that a joint moves, the nearest first. */
  static List<Integer> movers(RobotModel model, int link) {
    return IntStream.iterate(link, up -> up > 0, model::parent)
        .filter(up -> model.driveOf(up).dof() >= 0)
        .boxed()
        .toList();
  }

  static List<Integer> links(RobotModel model, IntPredicate wanted) {
    return IntStream.range(0, model.links().size()).filter(wanted).boxed().toList();
  }

  static String name(RobotModel model, int link) {
    return model.links().get(link).name();
  }

  static boolean hasLink(RobotModel model, String name) {
    return model.links().stream().anyMatch(link -> link.name().equals(name));
  }

  static RobotModel withJoints(RobotModel model, UnaryOperator<Joint> change) {
    return new RobotModel(
        model.name(), model.links(), model.joints().stream().map(change).toList());
  }

  static Joint changed(Joint joint, Joint.Limits limits, Joint.@Nullable Mimic mimic) {
    return new Joint(
        joint.name(),
        joint.type(),
        joint.parent(),
        joint.child(),
        joint.parentFromChild(),
        joint.axis(),
        limits,
        mimic);
  }

  /** Every dof but the named ones becomes fixed, as near to 0 as its limits allow. */
  static RobotModel lockedExcept(RobotModel model, List<String> dofs) {
    double[] rest = model.dofs().stream().mapToDouble(dof -> dof.limits().clamp(0)).toArray();
    return withJoints(
        model,
        joint -> {
          RobotModel.Drive drive = model.driveOf(model.linkIndex(joint.child()));
          if (drive.dof() < 0 || dofs.contains(model.dofs().get(drive.dof()).name())) {
            return joint;
          }
          Vec3 along = joint.axis().times(drive.position(rest));
          Pose moved =
              joint.type() == Joint.Type.PRISMATIC
                  ? Pose.at(along)
                  : new Pose(Vec3.ZERO, Rotation.fromVector(along));
          return Joint.fixed(
              joint.name(), joint.parent(), joint.child(), joint.parentFromChild().times(moved));
        });
  }

  /** Without all that a link carries. */
  static RobotModel cutAfter(RobotModel model, int last) {
    List<Integer> kept = links(model, link -> link == last || !model.carries(last, link));
    return new RobotModel(
        model.name(),
        kept.stream().map(model.links()::get).toList(),
        kept.stream().skip(1).map(model::jointOf).toList());
  }

  /** With a link of no mass or shape. One that has its name already gets an underscore. */
  static RobotModel withFrame(RobotModel model, String name, int parent, Pose parentFromFrame) {
    RobotModel freed = withoutName(model, name);
    List<Link> links = new ArrayList<>(freed.links());
    List<Joint> joints = new ArrayList<>(freed.joints());
    links.add(new Link(name, Inertia.NONE, List::of));
    joints.add(
        Joint.fixed(unused(freed, name + "_mount"), name(freed, parent), name, parentFromFrame));
    return new RobotModel(model.name(), links, joints);
  }

  /** Under a new root link. */
  static RobotModel mounted(RobotModel model, Pose worldFromRoot) {
    Link world = new Link(unused(model, "world"), Inertia.NONE, List::of);
    List<Link> links = new ArrayList<>(model.links());
    List<Joint> joints = new ArrayList<>(model.joints());
    links.add(world);
    joints.add(Joint.fixed(unused(model, "mount"), world.name(), name(model, 0), worldFromRoot));
    return new RobotModel(model.name(), links, joints);
  }

  /** The same tree, in the same order, in which no link has this name. */
  static RobotModel withoutName(RobotModel model, String name) {
    String other = unused(model, name);
    UnaryOperator<String> renamed = old -> old.equals(name) ? other : old;
    return new RobotModel(
        model.name(),
        model.links().stream()
            .map(link -> new Link(renamed.apply(link.name()), link.inertia(), link::solids))
            .toList(),
        model.joints().stream()
            .map(
                joint ->
                    new Joint(
                        joint.name(),
                        joint.type(),
                        renamed.apply(joint.parent()),
                        renamed.apply(joint.child()),
                        joint.parentFromChild(),
                        joint.axis(),
                        joint.limits(),
                        joint.mimic()))
            .toList());
  }

  /** The names of all links and joints. */
  static Stream<String> names(RobotModel model) {
    return Stream.concat(
        model.links().stream().map(Link::name), model.joints().stream().map(Joint::name));
  }

  private static String unused(RobotModel model, String name) {
    return names(model).anyMatch(name::equals) ? unused(model, name + "_") : name;
  }
}

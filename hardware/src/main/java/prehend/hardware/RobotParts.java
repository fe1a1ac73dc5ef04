package prehend.hardware;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.internal.log.DescriptionText;
import prehend.core.io.DataNode;
import prehend.core.io.Names;
import prehend.core.model.Inertia;
import prehend.core.model.Joint;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;
import prehend.core.robot.RobotDescription;
import prehend.core.urdf.Urdf;
import prehend.hardware.internal.Entries;
import prehend.hardware.internal.Models;

/** Reads a robot file's model and corrects it by the file's calibration, tool and payload. */
final class RobotParts {
  private static final double USUAL_RATE = 100;

  private RobotParts() {}

  static RobotDescription read(DataNode root, Consumer<String> warnings) {
    RobotDescription base = base(root, warnings);
    Rig plain = new Rig(base, 0);
    RobotModel model = base.model();
    for (String joint :
        root.find("offsets").map(offsets -> List.copyOf(offsets.keys())).orElse(List.of())) {
      model = withOffset(model, joint, root.get("offsets").get(joint));
    }
    if (root.find("tool").isPresent()) {
      model = withTool(model, plain, root.get("tool"));
    }
    if (root.find("payload").isPresent()) {
      model = withPayload(model, plain, root.get("payload"));
    }
    if (root.find("mount").isPresent()) {
      Pose worldFromBase = Entries.pose(root.get("mount").allowOnly(List.of("xyz", "rpy")));
      model = bare("mounted_world", Inertia.NONE).attach("mounted_world", worldFromBase, model);
    }
    double period =
        root.find("rate").isEmpty()
            ? base.period()
            : 1 / Entries.number(root, "rate", USUAL_RATE, 1, 1000);
    return new RobotDescription(base.name(), model, period, base.groups(), base.sensors());
  }

  private static RobotDescription base(DataNode root, Consumer<String> warnings) {
    Optional<DataNode> urdf = root.find("urdf");
    if (Stream.of("model", "urdf", "description").flatMap(key -> root.find(key).stream()).count()
        != 1) {
      throw root.error(
          "the robot needs either model: or urdf: or description:", "Give one of them");
    }
    if (root.find("description").isPresent()) {
      return Models.bare(DescriptionText.robot(root.get("description")));
    }
    if (urdf.isPresent()) {
      RobotModel model = Urdf.read(urdf.get().path(), warnings);
      return new RobotDescription(model.name(), model, 1 / USUAL_RATE, List.of(), List.of());
    }
    DataNode name = root.get("model");
    List<RobotDescription> builtIn = Models.builtIn();
    List<String> known = builtIn.stream().map(RobotDescription::name).toList();
    return builtIn.stream()
        .filter(robot -> robot.name().equalsIgnoreCase(name.text()))
        .findFirst()
        .orElseThrow(
            () ->
                name.error(
                    "unknown model \"" + name.text() + "\"", Names.suggest(name.text(), known)));
  }

  /** The joint really stands at its encoder's reading plus the offset. */
  private static RobotModel withOffset(RobotModel model, String name, DataNode offset) {
    List<String> known = model.dofs().stream().map(Joint::name).toList();
    if (!known.contains(name)) {
      throw offset.error("unknown joint \"" + name + "\"", Names.suggest(name, known));
    }
    Joint joint = model.dofs().get(known.indexOf(name));
    Vec3 along = joint.axis().times(offset.number());
    Pose shift =
        joint.type() == Joint.Type.PRISMATIC
            ? Pose.at(along)
            : new Pose(Vec3.ZERO, Rotation.fromVector(along));
    return moved(model, joint.child(), origin -> origin.times(shift));
  }

  private static RobotModel withTool(RobotModel model, Rig rig, DataNode tool) {
    tool.allowOnly(List.of("link", "xyz", "rpy"));
    return moved(model, rig.link(tool.get("link")), origin -> origin.times(Entries.pose(tool)));
  }

  private static RobotModel withPayload(RobotModel model, Rig rig, DataNode payload) {
    payload.allowOnly(List.of("link", "mass", "xyz"));
    payload.get("mass");
    Inertia point =
        new Inertia(Entries.number(payload, "mass", 0, 0, 100), Pose.IDENTITY, 0, 0, 0, 0, 0, 0);
    return model.attach(
        rig.link(payload.get("link")), Entries.pose(payload), bare("payload", point));
  }

  private static RobotModel moved(RobotModel model, String link, UnaryOperator<Pose> change) {
    List<Joint> joints =
        model.joints().stream()
            .map(
                j ->
                    j.child().equals(link)
                        ? new Joint(
                            j.name(),
                            j.type(),
                            j.parent(),
                            link,
                            change.apply(j.parentFromChild()),
                            j.axis(),
                            j.limits(),
                            j.mimic())
                        : j)
            .toList();
    return new RobotModel(model.name(), model.links(), joints);
  }

  private static RobotModel bare(String name, Inertia inertia) {
    return new RobotModel(name, List.of(new Link(name, inertia, List::of)), List.of());
  }
}

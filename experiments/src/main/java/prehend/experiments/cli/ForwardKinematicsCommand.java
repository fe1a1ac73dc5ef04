package prehend.experiments.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.core.io.InputException;
import prehend.core.io.Names;
import prehend.core.model.Joint;
import prehend.core.model.Kinematics;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;
import prehend.core.urdf.Urdf;
import prehend.experiments.format.Numbers;

/** Prints a link's pose. */
@Command(
    name = "fk",
    description = "A link's pose in the root link's frame: metres, and a quaternion with w first.",
    footer = "%nExample:%n  prehend robot fk arm.urdf --link tool --q shoulder=0.5,elbow=-1.2")
final class ForwardKinematicsCommand implements Subcommand {
  @Parameters(paramLabel = "URDF", description = "The robot's file.")
  Path urdf = Path.of("");

  @Option(names = "--link", paramLabel = "NAME", required = true, description = "The link.")
  String link = "";

  @Option(
      names = "--q",
      paramLabel = "JOINT=VALUE",
      split = ",",
      description = "Joint positions [rad or m]; those not named are 0.")
  List<String> assignments = new ArrayList<>();

  @Override
  public Answer run(Console console) {
    RobotModel model = Urdf.read(urdf, console::warn);
    List<String> links = model.links().stream().map(Link::name).toList();
    if (!links.contains(link)) {
      throw new InputException(urdf, "unknown link \"" + link + "\"", Names.suggest(link, links));
    }
    Kinematics kinematics = new Kinematics(model);
    kinematics.update(positions(model, console));
    double[] pose = new double[7];
    kinematics.pose(model.linkIndex(link)).copyTo(pose, 0);
    double[] position = Arrays.copyOfRange(pose, 0, 3);
    double[] orientation = Arrays.copyOfRange(pose, 3, 7);
    return Answer.done(
        link
            + " in "
            + links.get(0)
            + "\nposition (x y z)     "
            + text(position)
            + "\norientation (w x y z)"
            + text(orientation),
        new LinkPose(link, links.get(0), position, orientation));
  }

  private double[] positions(RobotModel model, Console console) {
    double[] q = new double[model.dofCount()];
    Set<String> named = new HashSet<>();
    for (String assignment : assignments.stream().filter(text -> !text.isBlank()).toList()) {
      int equals = assignment.lastIndexOf('=');
      if (equals < 0) {
        throw new InputException(
            "cannot read --q \"" + assignment + "\"", "Write JOINT=VALUE, with a decimal point");
      }
      Joint joint = joint(model, assignment.substring(0, equals).strip());
      if (!named.add(joint.name())) {
        throw new InputException("--q names \"" + joint.name() + "\" twice", "Remove one");
      }
      double value = number(joint, assignment.substring(equals + 1).strip());
      if (joint.limits().clamp(value) != value) {
        console.warn(joint.name() + "=" + Numbers.brief(value) + " is outside the joint's limits");
      }
      q[model.dofIndex(joint.name())] = value;
    }
    return q;
  }

  private Joint joint(RobotModel model, String name) {
    List<String> free = model.dofs().stream().map(Joint::name).toList();
    Joint joint =
        model.joints().stream()
            .filter(candidate -> candidate.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        urdf, "unknown joint \"" + name + "\"", Names.suggest(name, free)));
    Joint.Mimic mimic = joint.mimic();
    if (mimic != null) {
      throw new InputException(
          urdf, "joint \"" + name + "\" mimics \"" + mimic.joint() + "\"", "Set that one instead");
    }
    if (!joint.isIndependent()) {
      throw new InputException(urdf, "joint \"" + name + "\" is fixed", Names.suggest(name, free));
    }
    return joint;
  }

  private static double number(Joint joint, String text) {
    try {
      double value = new BigDecimal(text).doubleValue();
      if (Double.isFinite(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      // Reported below, like a number that is too large.
    }
    throw new InputException(
        "joint " + joint.name() + " cannot be \"" + text + "\"", "Give a number [rad or m]");
  }

  private static String text(double[] values) {
    return Arrays.stream(values)
        .mapToObj(value -> Console.format(" %9.6f", value).replace("-0.000000", " 0.000000"))
        .collect(Collectors.joining());
  }

  private record LinkPose(String link, String root, double[] position, double[] orientation) {}
}

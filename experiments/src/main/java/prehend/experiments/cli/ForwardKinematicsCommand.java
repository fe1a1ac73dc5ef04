package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.core.internal.Texts;
import prehend.core.io.InputException;
import prehend.core.model.Joint;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.urdf.Urdf;
import prehend.experiments.internal.format.Numbers;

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
    int index = lookUp(model::linkIndex, link);
    String root = model.links().get(0).name();
    Kinematics kinematics = new Kinematics(model);
    kinematics.update(positions(model, console));
    double[] pose = new double[7];
    kinematics.pose(index).copyTo(pose, 0);
    double[] position = Arrays.copyOfRange(pose, 0, 3);
    double[] orientation = Arrays.copyOfRange(pose, 3, 7);
    return Answer.done(
        link
            + " in "
            + root
            + "\nposition (x y z)     "
            + text(position)
            + "\norientation (w x y z)"
            + text(orientation),
        new LinkPose(link, root, position, orientation));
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
      int dof = lookUp(model::dofIndex, assignment.substring(0, equals).strip());
      Joint joint = model.dofs().get(dof);
      if (!named.add(joint.name())) {
        throw new InputException("--q names \"" + joint.name() + "\" twice", "Remove one");
      }
      double value = number(joint, assignment.substring(equals + 1).strip());
      if (joint.limits().clamp(value) != value) {
        console.warn(joint.name() + "=" + Numbers.brief(value) + " is outside the joint's limits");
      }
      q[dof] = value;
    }
    return q;
  }

  private int lookUp(ToIntFunction<String> index, String name) {
    try {
      return index.applyAsInt(name);
    } catch (InputException e) {
      throw e.in(urdf);
    }
  }

  private static double number(Joint joint, String text) {
    double value = Texts.decimal(text);
    if (Double.isFinite(value)) {
      return value;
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

package prehend.core.urdf;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import prehend.core.internal.xml.Xacro;
import prehend.core.internal.xml.XmlElement;
import prehend.core.model.Joint;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;

/**
 * Reads the links, joints, inertias and collision shapes of a URDF file. A mesh is read when its
 * link's shapes are first asked for. A mistake is an {@link prehend.core.io.InputException}.
 */
public final class Urdf {
  private static final int LIMIT_MEBIBYTES = 16;

  private Urdf() {}

  /** Reads a file and prints its warnings on standard error. */
  public static RobotModel read(Path file) {
    return read(file, warning -> System.err.println("warning: " + warning));
  }

  /** Reads a file. Each warning is one line that starts with the file and line. */
  public static RobotModel read(Path file, Consumer<String> warnings) {
    return read(file, List.of(), warnings);
  }

  /** Reads a file whose packages may also lie in these folders, as if on ROS_PACKAGE_PATH. */
  public static RobotModel read(Path file, List<Path> packages, Consumer<String> warnings) {
    return model(XmlElement.read(file, LIMIT_MEBIBYTES), packages, warnings);
  }

  /** The file that a mesh's name, written on a line of another file, would mean in a URDF. */
  public static Path findMesh(String name, Path file, int line, Consumer<String> warnings) {
    Consumer<String> placed = text -> warnings.accept(file + ":" + line + ": " + text);
    return new MeshLocator(System.getenv()).find(new MeshLocator.Mention(name, file, line, placed));
  }

  /** Reads URDF text as if it stood in {@code file}, from which meshes are looked for. */
  public static RobotModel parse(Path file, String text, Consumer<String> warnings) {
    return model(XmlElement.parse(file, text), List.of(), warnings);
  }

  private static RobotModel model(
      XmlElement robot, List<Path> packages, Consumer<String> listener) {
    if (!robot.name().equals("robot")) {
      throw robot.error(
          "this is not URDF: it starts with <" + robot.name() + ">, not <robot>",
          "Check that it is the right file, or convert it to URDF");
    }
    Xacro.refuseMacros(robot, "urdf");
    Warnings warnings = new Warnings(listener);
    Vocabulary.check(robot, warnings);
    Map<String, XmlElement> linkElements = Topology.named(robot, "link");
    Map<String, XmlElement> jointElements = Topology.named(robot, "joint");
    LinkReader linkReader = new LinkReader(new MeshLocator(System.getenv(), packages), warnings);
    List<Link> links = linkElements.values().stream().map(linkReader::read).toList();
    JointReader jointReader =
        new JointReader(linkElements.keySet(), jointElements.keySet(), warnings);
    List<Joint> joints = jointElements.values().stream().map(jointReader::read).toList();
    Topology.requireTree(robot, linkElements, jointElements, joints);
    Topology.requireLeaders(jointElements, joints);
    return new RobotModel(robot.attribute("name").orElse("robot"), links, joints);
  }
}

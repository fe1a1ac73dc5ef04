package prehend.hardware;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.io.Names;
import prehend.core.model.RobotModel;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.RobotDescription;
import prehend.core.robot.Sensor;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.hardware.internal.Entries;

/**
 * What a robot file says apart from its devices, for their drivers to build on.
 *
 * @param catalogue the model, the period, and the groups and sensors that a built-in robot has
 * @param watchdog how long a state or a command may be overdue [s]
 */
public record Rig(RobotDescription catalogue, double watchdog) {
  public RobotModel model() {
    return catalogue.model();
  }

  /** The control cycle [s]. */
  public double period() {
    return catalogue.period();
  }

  /**
   * The group that an entry drives: the one named by its key {@code group}, made of its {@code
   * joints} or else of the built-in robot's.
   */
  public JointGroup group(DataNode entry, String byDefault, CommandMode mode, double rate) {
    String name = entry.find("group").map(DataNode::text).orElse(byDefault);
    List<Integer> dofs = entry.items("joints").stream().map(this::dof).toList();
    if (dofs.isEmpty()) {
      dofs =
          catalogue.groups().stream()
              .filter(group -> group.name().equals(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      entry.error(
                          "the model has no group \"" + name + "\"",
                          "List its joints under joints:"))
              .dofs();
    }
    return new JointGroup(name, dofs, Set.of(mode), rate);
  }

  /** The force/torque sensor that an entry names with its keys {@code sensor} and {@code link}. */
  public ForceTorqueSensor forceSensor(DataNode entry) {
    String name = entry.find("sensor").map(DataNode::text).orElse("wrist");
    String link =
        entry
            .find("link")
            .map(this::link)
            .or(() -> known(name, ForceTorqueSensor.class).map(ForceTorqueSensor::link))
            .orElseThrow(
                () ->
                    entry.error(
                        "the model has no force sensor \"" + name + "\"",
                        "Name the link that it carries under link:"));
    return new ForceTorqueSensor(name, link, 1 / period());
  }

  /** The checked value of an entry's key {@code host}. */
  public String host(DataNode entry) {
    return Entries.host(entry);
  }

  /** The checked value of an entry's key {@code port}. */
  public int port(DataNode entry, int byDefault) {
    return Entries.port(entry, "port", byDefault);
  }

  /** A sensor of the built-in robot. */
  public <S extends Sensor> Optional<S> known(String name, Class<S> kind) {
    return catalogue.sensors(kind).stream()
        .filter(sensor -> sensor.name().equals(name))
        .findFirst();
  }

  /** The name of a link that must be in the model. */
  public String link(DataNode name) {
    List<String> links = model().links().stream().map(link -> link.name()).toList();
    if (!links.contains(name.text())) {
      throw name.error("unknown link \"" + name.text() + "\"", Names.suggest(name.text(), links));
    }
    return name.text();
  }

  private int dof(DataNode name) {
    try {
      return model().dofIndex(name.text());
    } catch (InputException e) {
      throw name.error("this joint cannot be driven", String.valueOf(e.getMessage()));
    }
  }
}

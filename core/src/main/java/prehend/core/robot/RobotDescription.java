package prehend.core.robot;

import java.util.List;
import prehend.core.internal.Texts;
import prehend.core.io.InputException;
import prehend.core.io.Names;
import prehend.core.model.RobotModel;

/**
 * What a robot is and can do. A program looks up what it needs while it is built, so a robot that
 * lacks something is refused, by name, before anything moves.
 *
 * @param model all arms and hands as one tree, whose root frame is the world
 * @param period the time from one step to the next [s]
 */
public record RobotDescription(
    String name, RobotModel model, double period, List<JointGroup> groups, List<Sensor> sensors) {
  public RobotDescription {
    groups = List.copyOf(groups);
    sensors = List.copyOf(sensors);
  }

  public JointGroup group(String group) {
    List<String> known = groups.stream().map(JointGroup::name).toList();
    if (!known.contains(group)) {
      throw lacks("the joint group \"" + group + "\"", Names.suggest(group, known));
    }
    return groups.get(known.indexOf(group));
  }

  /** A group that must take a mode. */
  public JointGroup group(String group, CommandMode mode) {
    JointGroup found = group(group);
    if (!found.takes(mode)) {
      throw lacks(Texts.word(mode) + " control of \"" + group + "\"", "Choose a robot that has it");
    }
    return found;
  }

  /** A sensor that must be of a kind. */
  public <S extends Sensor> S sensor(String sensor, Class<S> kind) {
    List<S> candidates = sensors(kind);
    List<String> known = candidates.stream().map(Sensor::name).toList();
    if (!known.contains(sensor)) {
      throw lacks(
          "the " + kind.getSimpleName() + " \"" + sensor + "\"",
          known.isEmpty() ? "Choose a robot that has one" : Names.suggest(sensor, known));
    }
    return candidates.get(known.indexOf(sensor));
  }

  /** All sensors of a kind. */
  public <S extends Sensor> List<S> sensors(Class<S> kind) {
    return sensors.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private InputException lacks(String what, String remedy) {
    return new InputException(
        "robot " + name + " lacks " + what + ", which the task needs", remedy);
  }
}

package prehend.core.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.ForceTorqueSensor;
import prehend.core.sensor.TactileArray;

/** The signals that any robot has, whatever its program reads. */
final class SensedSignals {
  private static final String TOOL = "tool";

  private SensedSignals() {}

  /** The tool's pose, each wrist sensor as it reports, each pad's force, and the joints. */
  static Signals of(RobotDescription robot) {
    RobotModel model = robot.model();
    Kinematics kinematics = new Kinematics(model);
    int tool = tool(robot);
    List<ForceTorqueSensor> wrists = robot.sensors(ForceTorqueSensor.class);
    List<TactileArray> pads = robot.sensors(TactileArray.class);
    List<String> channels = new ArrayList<>(Channels.POSE);
    for (ForceTorqueSensor wrist : wrists) {
      String prefix = wrist.equals(wrists.get(0)) ? "" : wrist.name() + "_";
      Channels.WRENCH.forEach(channel -> channels.add(prefix + channel));
    }
    pads.forEach(pad -> channels.add("pad_" + pad.name()));
    model.dofs().forEach(joint -> channels.add("joint_" + joint.name()));
    return Signals.of(
        channels,
        (observation, values) -> {
          kinematics.update(observation.positions());
          kinematics.pose(tool).copyTo(values, 0);
          int next = Channels.POSE.size();
          for (ForceTorqueSensor wrist : wrists) {
            System.arraycopy(observation.reading(wrist).values(), 0, values, next, wrist.size());
            next += wrist.size();
          }
          for (TactileArray pad : pads) {
            values[next++] = pad.force(observation);
          }
          System.arraycopy(observation.positions(), 0, values, next, model.dofCount());
        });
  }

  /** The first link whose name ends in "tool", or else the last that the first group drives. */
  private static int tool(RobotDescription robot) {
    RobotModel model = robot.model();
    List<Integer> arm = robot.groups().isEmpty() ? List.of() : robot.groups().get(0).dofs();
    return IntStream.range(0, model.links().size())
        .filter(link -> model.links().get(link).name().endsWith(TOOL))
        .findFirst()
        .orElse(
            arm.isEmpty() ? 0 : model.linkIndex(model.dofs().get(arm.get(arm.size() - 1)).child()));
  }
}

package example.lift;

import java.util.List;
import prehend.control.task.TaskVariable;
import prehend.control.task.TaskVariableFactory;
import prehend.core.geometry.Vec3;
import prehend.core.io.DataNode;
import prehend.core.model.RobotModel;

/** A task variable: how far a link is from the vertical through the robot's base [m]. */
public final class Radius implements TaskVariableFactory {
  @Override
  public String name() {
    return "radius";
  }

  @Override
  public List<String> keys() {
    return List.of("link");
  }

  @Override
  public TaskVariable create(DataNode entry, RobotModel model) {
    int link = TaskVariableFactory.link(entry, model);
    double[] at = new double[3];
    return (kinematics, rows) -> {
      kinematics.worldFromLink(link).transform(Vec3.ZERO, at, 0);
      double radius = Math.max(1e-9, Math.hypot(at[0], at[1]));
      int row = rows.add(radius);
      // The gradient is what the joints feel of a unit force that points outwards.
      kinematics.addForce(link, at, at[0] / radius, at[1] / radius, 0, rows.jacobian(), row);
    };
  }
}

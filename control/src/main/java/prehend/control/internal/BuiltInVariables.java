package prehend.control.internal;

import java.util.List;
import prehend.control.task.TaskVariable;
import prehend.control.task.TaskVariableFactory;
import prehend.control.task.TaskVariables;
import prehend.core.geometry.Vec3;
import prehend.core.io.DataNode;
import prehend.core.model.RobotModel;

/** The task variables that place a link. */
public final class BuiltInVariables {
  private BuiltInVariables() {}

  /** Where a point of a link is in the world. */
  public static final class Position implements TaskVariableFactory {
    @Override
    public String name() {
      return "position";
    }

    @Override
    public List<String> keys() {
      return List.of("link", "point");
    }

    @Override
    public TaskVariable create(DataNode entry, RobotModel model) {
      Vec3 point = entry.find("point").map(given -> Vec3.of(given.numbers(3), 0)).orElse(Vec3.ZERO);
      return TaskVariables.position(TaskVariableFactory.link(entry, model), point);
    }
  }

  /** Where an axis of a link points in the world. */
  public static final class Direction implements TaskVariableFactory {
    @Override
    public String name() {
      return "direction";
    }

    @Override
    public List<String> keys() {
      return List.of("link", "axis");
    }

    @Override
    public TaskVariable create(DataNode entry, RobotModel model) {
      Vec3 axis = Vec3.of(entry.get("axis").numbers(3), 0);
      if (axis.norm() == 0) {
        throw entry.get("axis").error("the axis has no length", "Give one such as [0, 0, 1]");
      }
      return TaskVariables.direction(TaskVariableFactory.link(entry, model), axis.normalized());
    }
  }
}

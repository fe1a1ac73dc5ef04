package prehend.control.internal;

import java.util.List;
import java.util.stream.Stream;
import prehend.control.task.Task;
import prehend.control.task.TaskRows;
import prehend.control.task.TaskVariable;
import prehend.control.task.TaskVariableFactory;
import prehend.core.Extension;
import prehend.core.io.DataNode;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

/** Tasks as a file gives them: a variable by name, its target, and when that must be met. */
final class TaskEntries {
  private static final List<String> KEYS = List.of("variable", "target", "within", "throughout");
  private static final double PRECISION = 1e6;
  private static final double USUAL_TOLERANCE = 0.01;

  private TaskEntries() {}

  static List<Task> read(DataNode list, RobotModel model) {
    if (list.items().isEmpty()) {
      throw list.error("the motion has no task", "Give it a variable and a target");
    }
    return list.items().stream().map(entry -> task(entry, model)).toList();
  }

  private static Task task(DataNode entry, RobotModel model) {
    TaskVariableFactory factory = Extension.namedIn(entry, "variable", TaskVariableFactory.class);
    entry.allowOnly(Stream.concat(KEYS.stream(), factory.keys().stream()).toList());
    TaskVariable variable = factory.create(entry, model);
    TaskRows rows = new TaskRows(model.dofCount());
    variable.evaluate(new Kinematics(model), rows);
    double tolerance = entry.find("within").map(DataNode::number).orElse(USUAL_TOLERANCE);
    if (tolerance <= 0) {
      throw entry.get("within").error("no motion is that exact", "Give a number above 0");
    }
    Task task =
        Task.on(factory.name() + " on line " + entry.line(), variable)
            .target(entry.find("target").map(given -> target(given, rows)).orElse(new double[0]))
            .precision(PRECISION)
            .within(tolerance);
    return entry.find("throughout").map(DataNode::bool).orElse(false) ? task : task.at(1);
  }

  private static double[] target(DataNode given, TaskRows rows) {
    return rows.size() == 1 && !given.isList()
        ? new double[] {given.number()}
        : given.numbers(rows.size());
  }
}

package prehend.control.task;

import java.util.List;
import prehend.core.Extension;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.model.RobotModel;

/** Makes task variables of one kind from the tasks of the skill {@code move} in a file. */
public interface TaskVariableFactory extends Extension {
  /** The keys that an entry may have besides those of every task. */
  List<String> keys();

  /** Checks an entry and returns its variable. */
  TaskVariable create(DataNode entry, RobotModel model);

  /** The index of the link that an entry names with its key {@code link}. */
  static int link(DataNode entry, RobotModel model) {
    DataNode place = entry.get("link");
    String name = place.text();
    try {
      return model.linkIndex(name);
    } catch (InputException e) {
      throw e.at(place.file(), place.line());
    }
  }
}

package prehend.worlds;

import java.nio.file.Path;
import java.util.List;
import prehend.core.settings.Setting;

/** A world whose simulated teacher can demonstrate its task. */
public interface Teachable extends World {
  /** How many demonstrations the task is usually taught with. */
  int usualDemos();

  /** Settings that only teaching takes, besides the world's own. */
  default List<Setting<?>> teachingSettings() {
    return List.of();
  }

  /**
   * Demonstrates the task into the lesson's folder, and may leave other files there too.
   *
   * @return the demonstrations' files
   */
  List<Path> teach(Lesson lesson);
}

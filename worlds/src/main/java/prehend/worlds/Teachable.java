package prehend.worlds;

import java.nio.file.Path;
import java.util.List;

/** A world whose simulated teacher can demonstrate its task. */
public interface Teachable extends World {
  /** How many demonstrations the task is usually taught with. */
  int usualDemos();

  /**
   * Demonstrates the task into the lesson's folder, and may leave other files there too.
   *
   * @return the demonstrations' files
   */
  List<Path> teach(Lesson lesson);
}

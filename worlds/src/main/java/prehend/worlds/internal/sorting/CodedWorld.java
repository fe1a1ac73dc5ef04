package prehend.worlds.internal.sorting;

import java.nio.file.Path;
import java.util.List;
import prehend.core.settings.Settings;
import prehend.worlds.Lesson;
import prehend.worlds.Stage;

/** A conditional task whose scene and teacher need more than a scene file can say. */
abstract class CodedWorld extends ConditionalWorld {
  /** The scene of a trial. */
  abstract Setup setup(String robot, Settings settings, long seed);

  /** The scene of one of a lesson's demonstrations, counted from 0. */
  abstract Setup setup(Lesson lesson, int demo);

  @Override
  public Stage stage(String robot, Settings settings, long seed) {
    return setup(robot, settings, seed).stage();
  }

  @Override
  public Stage stage(Lesson lesson, int demo) {
    return setup(lesson, demo).stage();
  }

  @Override
  public List<Path> teach(Lesson lesson) {
    return Conditional.teach(lesson, demo -> setup(lesson, demo));
  }
}

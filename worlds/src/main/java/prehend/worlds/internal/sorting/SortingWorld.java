package prehend.worlds.internal.sorting;

import java.nio.file.Path;
import java.util.List;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.worlds.HandGuiding;
import prehend.worlds.Lesson;
import prehend.worlds.Stage;
import prehend.worlds.internal.scene.SceneFile;

/** The scene file {@code sorting.yaml} under a name of its own, with a shipped model. */
public final class SortingWorld extends ConditionalWorld {
  @Override
  public String name() {
    return "sorting";
  }

  @Override
  public String summary() {
    return Read.SCENE.summary();
  }

  @Override
  public List<Setting<?>> settings() {
    return Read.SCENE.settings();
  }

  @Override
  public int usualDemos() {
    return 6;
  }

  @Override
  public Stage stage(String robot, Settings settings, long seed) {
    return Read.SCENE.stage(robot, settings, seed);
  }

  @Override
  public Stage stage(Lesson lesson, int demo) {
    return Read.SCENE.stage(lesson, demo);
  }

  @Override
  public List<Path> teach(Lesson lesson) {
    return Read.SCENE.teach(lesson);
  }

  /** Every command makes every world, so the file is read only when this one is used. */
  private static final class Read {
    static final HandGuiding SCENE =
        (HandGuiding) SceneFile.shipped(SortingWorld.class, "sorting.yaml");
  }
}

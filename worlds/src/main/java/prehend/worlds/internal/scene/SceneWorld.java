package prehend.worlds.internal.scene;

import java.nio.file.Path;
import java.util.List;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.worlds.Stage;
import prehend.worlds.World;

/** All of a scene file's world but its program and its teacher. */
abstract class SceneWorld implements World {
  final SceneFile file;
  final Stagehand stagehand;

  SceneWorld(SceneFile file, boolean tracked) {
    this.file = file;
    stagehand = new Stagehand(file, tracked);
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public String summary() {
    return file.summary();
  }

  @Override
  public List<Setting<?>> settings() {
    return file.settings();
  }

  @Override
  public List<String> robots() {
    return stagehand.robots();
  }

  @Override
  public boolean takesAnyArm() {
    return true;
  }

  @Override
  public List<Path> files() {
    return stagehand.files();
  }

  @Override
  public double timeLimit(Settings settings) {
    return file.timeLimit;
  }

  @Override
  public Stage stage(String robot, Settings settings, long seed) {
    return stagehand.stage(robot, settings, seed);
  }
}

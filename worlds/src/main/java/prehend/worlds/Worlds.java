package prehend.worlds;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import prehend.core.Extension;
import prehend.core.io.InputException;
import prehend.worlds.internal.FileNames;
import prehend.worlds.internal.scene.SceneFile;

/** The worlds on the class path, built in or a user's own. */
public final class Worlds {
  private Worlds() {}

  /** All worlds, in the order in which their service files name them. */
  public static List<World> all() {
    return Extension.all(World.class);
  }

  /** The world of a name, in any letter case, or of a scene file's path. */
  public static World named(String name) {
    if (!FileNames.isScene(name)) {
      return Extension.named(World.class, "world", name);
    }
    try {
      return SceneFile.read(Path.of(name));
    } catch (InvalidPathException e) {
      throw new InputException("\"" + name + "\" cannot name a file", "Give a scene's path");
    }
  }
}

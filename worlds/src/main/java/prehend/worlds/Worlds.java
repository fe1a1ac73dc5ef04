package prehend.worlds;

import java.util.List;
import prehend.core.Extension;

/** The worlds on the class path, built in or a user's own. */
public final class Worlds {
  private Worlds() {}

  /** All worlds, in the order in which their service files name them. */
  public static List<World> all() {
    return Extension.all(World.class);
  }

  /** The world of this name, in any letter case; an unknown name is an input error. */
  public static World named(String name) {
    return Extension.named(World.class, "world", name);
  }
}

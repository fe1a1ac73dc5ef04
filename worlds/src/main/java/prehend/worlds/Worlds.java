package prehend.worlds;

import java.util.List;
import java.util.ServiceLoader;
import prehend.core.io.Names;

/** The worlds on the class path, built in or a user's own. */
public final class Worlds {
  private Worlds() {}

  /** All worlds, in the order in which their service files name them. */
  public static List<World> all() {
    return ServiceLoader.load(World.class).stream().map(ServiceLoader.Provider::get).toList();
  }

  /** The world of this name, in any letter case; an unknown name is an input error. */
  public static World named(String name) {
    List<World> worlds = all();
    return worlds.stream()
        .filter(world -> world.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> Names.unknown("world", name, worlds.stream().map(World::name).toList()));
  }
}

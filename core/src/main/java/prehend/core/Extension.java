package prehend.core;

import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.io.Names;

/**
 * Something that any jar can add, such as a world or a driver. It is a public class with a public
 * constructor without arguments, named in a file of {@code META-INF/services}; see
 * docs/extending.md.
 */
public interface Extension {
  /** What a command or a file calls it, in any letter case. */
  String name();

  /** All of a kind, in the order of the class path. No two may have the same name. */
  static <T extends Extension> List<T> all(Class<T> kind) {
    List<T> all;
    try {
      all = ServiceLoader.load(kind).stream().map(ServiceLoader.Provider::get).toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException(
          "an extension cannot be loaded: "
              + e.getMessage()
              + (e.getCause() == null ? "" : " (" + e.getCause() + ")"),
          "Each line of META-INF/services/"
              + kind.getName()
              + " must name a public class, with a public constructor without arguments,"
              + " that this Java can run");
    }
    Map<String, T> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (T each : all) {
      T first = byName.putIfAbsent(each.name(), each);
      if (first != null) {
        String both = first.getClass().getName() + " and " + each.getClass().getName();
        throw new InputException(both + " are both named \"" + each.name() + "\"", "Rename one");
      }
    }
    return all;
  }

  /** The one of this name, or else an input error that calls it {@code what}, such as "world". */
  static <T extends Extension> T named(Class<T> kind, String what, String name) {
    List<T> all = all(kind);
    return all.stream()
        .filter(each -> each.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> Names.unknown(what, name, all.stream().map(Extension::name).toList()));
  }

  /** The one that an entry of a file names under a key, such as "driver". */
  static <T extends Extension> T namedIn(DataNode entry, String key, Class<T> kind) {
    DataNode place = entry.get(key);
    String name = place.text();
    try {
      return named(kind, key, name);
    } catch (InputException e) {
      throw e.at(place.file(), place.line());
    }
  }
}

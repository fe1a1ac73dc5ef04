package prehend.worlds.internal;

import java.nio.file.Path;
import java.util.function.BiFunction;
import prehend.core.io.InputFiles;

/** The models and scenes that come with the built-in worlds. */
public final class Shipped {
  private Shipped() {}

  /** Parses the resource that lies beside a class. */
  public static <T> T read(Class<?> owner, String file, BiFunction<Path, String, T> parser) {
    return parser.apply(Path.of(file), InputFiles.readResource(owner, file));
  }
}

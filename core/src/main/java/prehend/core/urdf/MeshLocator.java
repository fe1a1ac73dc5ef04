package prehend.core.urdf;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import prehend.core.io.InputException;
import prehend.core.io.Names;

/** Finds the file that a {@code <mesh>} names. */
final class MeshLocator {
  /** How many folders may lie between an entry of ROS_PACKAGE_PATH and a package. */
  private static final int DEEPEST_PACKAGE = 3;

  private final Map<String, String> environment;
  private final List<Path> morePackages;

  MeshLocator(Map<String, String> environment) {
    this(environment, List.of());
  }

  MeshLocator(Map<String, String> environment, List<Path> morePackages) {
    this.environment = environment;
    this.morePackages = morePackages;
  }

  /** A mesh's name, where it is written, and who hears of a guess about it. */
  record Mention(String name, Path file, int line, Consumer<String> warn) {
    InputException error(String problem, String remedy) {
      return new InputException(file, line, problem, remedy);
    }
  }

  Path find(Mention mesh) {
    String name = mesh.name().replace('\\', '/');
    try {
      String[] parts = name.split("://", 2);
      if (parts.length == 1) {
        return first(mesh, List.of(mesh.file().resolveSibling(name)));
      }
      return switch (parts[0]) {
        case "package", "model" -> inPackage(mesh, parts[1].replaceFirst("^/+", ""));
        case "file" -> first(mesh, spellings(parts[1]).map(mesh.file()::resolveSibling).toList());
        default ->
            throw mesh.error(
                "mesh \"" + name + "\" is not a local file",
                "Name it by a path, file:// or package://");
      };
    } catch (InvalidPathException e) {
      throw mesh.error("mesh \"" + name + "\" is no valid path", "Rename the file");
    }
  }

  /** People write a file:// address with and without escapes such as %20. */
  private static Stream<String> spellings(String address) {
    String path = address.replaceFirst("^/(?=[A-Za-z]:)", "");
    try {
      return Stream.of(path, URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8));
    } catch (IllegalArgumentException notEscaped) {
      return Stream.of(path);
    }
  }

  private Path inPackage(Mention mesh, String address) {
    String[] parts = address.split("/+", 2);
    String rest = parts.length == 2 ? parts[1] : "";
    List<Path> above = foldersAbove(mesh.file());
    List<Path> candidates = new ArrayList<>();
    above.forEach(folder -> candidates.add(folder.resolve(address)));
    if (candidates.stream().noneMatch(Files::isRegularFile)) {
      entries("AMENT_PREFIX_PATH").forEach(e -> candidates.add(e.resolve("share/" + address)));
      Stream.concat(morePackages.stream(), entries("ROS_PACKAGE_PATH"))
          .flatMap(entry -> packages(entry, parts[0], DEEPEST_PACKAGE))
          .forEach(folder -> candidates.add(folder.resolve(rest)));
    }
    if (candidates.stream().noneMatch(Files::isRegularFile)) {
      // A download or a copy often has another name than its package.
      for (Path folder : above) {
        if (Files.isRegularFile(folder.resolve(rest))) {
          mesh.warn().accept("package \"" + parts[0] + "\" is taken to be " + folder + ".");
          return folder.resolve(rest);
        }
      }
    }
    return first(mesh, candidates);
  }

  private static List<Path> foldersAbove(Path file) {
    Path real;
    try {
      real = file.toRealPath();
    } catch (IOException notOnDisk) {
      real = file.toAbsolutePath();
    }
    return Stream.of(file.toAbsolutePath().normalize(), real)
        .flatMap(path -> Stream.iterate(path.getParent(), up -> up != null, Path::getParent))
        .distinct()
        .toList();
  }

  private Stream<Path> entries(String variable) {
    return Arrays.stream(environment.getOrDefault(variable, "").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of);
  }

  /** A repository often has the name of a package inside it, so a match does not end the search. */
  private static Stream<Path> packages(Path folder, String name, int depth) {
    Stream<Path> here = Stream.of(folder, folder.resolve(name)).filter(f -> f.endsWith(name));
    if (depth == 0 || Files.exists(folder.resolve("package.xml"))) {
      return here;
    }
    Stream<Path> below = names(folder).stream().map(folder::resolve).filter(Files::isDirectory);
    return Stream.concat(here, below.flatMap(inner -> packages(inner, name, depth - 1)));
  }

  private static Path first(Mention mesh, List<Path> candidates) {
    return candidates.stream()
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(() -> missing(mesh, candidates));
  }

  private static InputException missing(Mention mesh, List<Path> candidates) {
    String name = mesh.name();
    String remedy =
        name.startsWith("package:")
            ? "Put the package in or beside a folder above this file, or on ROS_PACKAGE_PATH"
            : "Check the path; a relative one starts at this file's folder";
    return mesh.error(
        "mesh \"" + name + "\" was not found",
        candidates.stream().flatMap(path -> nearest(path).stream()).findFirst().orElse(remedy));
  }

  private static Optional<String> nearest(Path file) {
    return Optional.ofNullable(file.toAbsolutePath().getParent())
        .map(MeshLocator::names)
        .filter(names -> !names.isEmpty())
        .map(names -> Names.suggest(String.valueOf(file.getFileName()), names));
  }

  /** What a folder visibly holds, in order; nothing if it cannot be listed. */
  private static List<String> names(Path folder) {
    String[] names = folder.toFile().list((parent, name) -> !name.startsWith("."));
    return names == null ? List.of() : Arrays.stream(names).sorted().toList();
  }
}

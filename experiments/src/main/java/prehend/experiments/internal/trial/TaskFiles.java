package prehend.experiments.internal.trial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import prehend.core.internal.IoErrors;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;
import prehend.core.io.OutputFiles;
import prehend.worlds.World;
import prehend.worlds.Worlds;
import prehend.worlds.internal.FileNames;
import prehend.worlds.internal.scene.SceneFile;

/**
 * The user's files that a task is loaded from, after they have travelled in a log or to a cluster.
 * They lie in a temporary folder until this is closed. docs/logs.md lists their names.
 */
public final class TaskFiles implements AutoCloseable {
  private static final int LIMIT_MEBIBYTES = 128;
  private static final String MODEL = "model";
  private static final String SCENE = "scene";

  /** Followed by a path as the scene writes it, which may be absolute or lead out of any folder. */
  private static final String NAMED_BY_SCENE = "scene/";

  private final Setup setup;
  private final Map<String, byte[]> packed;
  private final Map<String, Path> unpacked = new HashMap<>();
  private final Path folder;

  /** Takes what {@link #pack} gave for a setup. */
  public TaskFiles(Setup setup, Map<String, byte[]> packed) {
    this.setup = setup;
    this.packed = packed;
    try {
      folder = Files.createTempDirectory("prehend");
    } catch (IOException e) {
      throw IoErrors.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  /** The bytes of a setup's model and scene, and of the files that the scene's program needs. */
  public static Map<String, byte[]> pack(Setup setup) {
    Map<String, Path> files = new TreeMap<>();
    if (setup.model() != null) {
      Path model = Path.of(setup.model());
      String prefix = MODEL + "/" + (Files.isDirectory(model) ? model.getFileName() + "/" : "");
      Checksums.filesOf(model).forEach((name, file) -> files.put(prefix + name, file));
    }
    if (FileNames.isScene(setup.world())) {
      Path scene = Path.of(setup.world());
      files.put(SCENE, scene);
      SceneFile.namedBy(scene).forEach((name, file) -> files.put(NAMED_BY_SCENE + name, file));
    }
    Map<String, byte[]> packed = new TreeMap<>();
    files.forEach((name, file) -> packed.put(name, InputFiles.readBytes(file, LIMIT_MEBIBYTES)));
    return packed;
  }

  /** The setup's world, whatever has become of its scene file. */
  public World world() {
    if (!FileNames.isScene(setup.world())) {
      return Worlds.named(setup.world());
    }
    byte[] scene = packed.get(SCENE);
    if (scene == null) {
      throw missing("scene");
    }
    return SceneFile.ofCopies(
        path(setup.world()),
        InputFiles.decode(scene),
        name -> unpacked.computeIfAbsent(name, this::unpackNamed));
  }

  /** The copy of the setup's model, a file or a folder; empty for the shipped one. */
  public Optional<Path> model() {
    if (setup.model() == null) {
      return Optional.empty();
    }
    Path models = folder.resolve(MODEL);
    packed.forEach(
        (name, content) -> {
          if (name.startsWith(MODEL + "/") && isBelow(models, folder.resolve(path(name)))) {
            OutputFiles.write(folder.resolve(name).normalize(), content);
          }
        });
    Path copy = models.resolve(lastName(setup.model()));
    if (!Files.exists(copy)) {
      throw missing("model");
    }
    return Optional.of(copy);
  }

  @Override
  public void close() {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw IoErrors.cannotWrite(folder, e);
    }
  }

  /** A file that was not packed, such as a model not yet learned, is missing here too. */
  private Path unpackNamed(String name) {
    Path copy = folder.resolve(unpacked.size() + "-" + lastName(name));
    Optional.ofNullable(packed.get(NAMED_BY_SCENE + name))
        .ifPresent(content -> OutputFiles.write(copy, content));
    return copy;
  }

  /** The end of a path that any system may have written. */
  private static Path lastName(String path) {
    return path(path.replaceFirst("(?s).*[/\\\\]", ""));
  }

  private static boolean isBelow(Path folder, Path file) {
    return file.normalize().startsWith(folder) && !file.normalize().equals(folder);
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(
          "the run's file \"" + name + "\" cannot have that name here",
          "Replay it on the kind of system that ran it");
    }
  }

  private static InputException missing(String what) {
    return new InputException(
        "the log lacks the run's " + what, "Name one that \"prehend run --out\" wrote");
  }
}

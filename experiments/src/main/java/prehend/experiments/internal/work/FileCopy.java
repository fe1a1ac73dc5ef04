package prehend.experiments.internal.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import prehend.core.internal.IoErrors;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;
import prehend.core.io.OutputFiles;

/** A file or folder that has travelled as bytes, unpacked until this is closed. */
public final class FileCopy implements AutoCloseable {
  private static final int LIMIT_MEBIBYTES = 128;

  private final Path folder;

  /** Unpacks what {@link #pack} gave into a temporary folder. */
  public FileCopy(Map<String, byte[]> packed) {
    try {
      folder = Files.createTempDirectory("prehend");
    } catch (IOException e) {
      throw IoErrors.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
    packed.forEach(
        (name, content) -> {
          Path file = folder.resolve(name.replace('\0', '_')).normalize();
          if (file.startsWith(folder) && !file.equals(folder)) {
            OutputFiles.write(file, content);
          }
        });
  }

  /** The bytes of a file, or of all files in a folder, by names that start with its own. */
  public static Map<String, byte[]> pack(Path original) {
    Map<String, byte[]> packed = new TreeMap<>();
    try (Stream<Path> files = Files.walk(original, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path name = Path.of("" + original.getFileName()).resolve(original.relativize(file));
        packed.put(name.toString(), InputFiles.readBytes(file, LIMIT_MEBIBYTES));
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(original, "cannot be read", "Check the path and its permissions");
    }
    return packed;
  }

  /** Where the copy lies. */
  public Path of(Path original) {
    return folder.resolve("" + original.getFileName());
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
}

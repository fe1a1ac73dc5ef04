package prehend.experiments.internal.spark;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.spark.SparkConf;
import prehend.core.internal.IoErrors;

/** The code that executors lack: all on the class path that does not lie beside Spark's jars. */
final class Code {
  private Code() {}

  static List<Path> jars() {
    Path sparkFolder = origin(SparkConf.class).getParent();
    Set<Path> entries = new LinkedHashSet<>(List.of(origin(Code.class)));
    for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
      try {
        Path path = Path.of(entry).toRealPath();
        if (!entry.isEmpty() && !Objects.equals(path.getParent(), sparkFolder)) {
          entries.add(path);
        }
      } catch (IOException missing) {
        // Java passes over such an entry too.
      }
    }
    return entries.stream().map(path -> Files.isDirectory(path) ? jarOf(path) : path).toList();
  }

  private static Path origin(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toRealPath();
    } catch (URISyntaxException | IOException e) {
      throw new IllegalStateException("cannot find the jar of " + type, e);
    }
  }

  private static Path jarOf(Path folder) {
    try {
      Path jar = Files.createTempFile("prehend", ".jar");
      jar.toFile().deleteOnExit();
      try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
          Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          out.putNextEntry(new ZipEntry(folder.relativize(file).toString()));
          Files.copy(file, out);
        }
      }
      return jar;
    } catch (IOException e) {
      throw IoErrors.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }
}

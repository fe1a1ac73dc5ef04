package prehend.experiments.trial;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import prehend.core.io.InputException;
import prehend.worlds.World;

/** SHA-256 checksums of models and code, as {@code sha256sum} prints them. */
public final class Checksums {
  private Checksums() {}

  /** Each file of a model, by name; without a model, the files that ship beside the world. */
  public static Map<String, String> ofModel(World world, Optional<Path> model) {
    if (model.isEmpty()) {
      String folder = world.getClass().getPackageName().replace('.', '/');
      return ofResources(folder, name -> !name.endsWith(".class"));
    }
    try {
      return Files.isDirectory(model.get())
          ? ofFolder(model.get(), name -> true)
          : Map.of(String.valueOf(model.get().getFileName()), ofFile(model.get()));
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(model.get(), "cannot be read", "Check the path and its permissions");
    }
  }

  /** One checksum for several; that of a single file is its own. */
  public static String combined(Map<String, String> checksums) {
    if (checksums.size() <= 1) {
      return String.join("", checksums.values());
    }
    byte[] listing = new TreeMap<>(checksums).toString().getBytes(StandardCharsets.UTF_8);
    return HexFormat.of().formatHex(sha256().digest(listing));
  }

  static String ofPackages(List<String> folders) {
    Map<String, String> checksums = new TreeMap<>();
    // The viewer is on the class path only at times, and decides nothing.
    Predicate<String> counts = name -> !name.startsWith("view");
    folders.forEach(folder -> checksums.put(folder, combined(ofResources(folder, counts))));
    return combined(checksums);
  }

  private static Map<String, String> ofResources(String folder, Predicate<String> wanted) {
    Map<String, String> checksums = new TreeMap<>();
    try {
      for (URL url : Collections.list(Checksums.class.getClassLoader().getResources(folder))) {
        if (url.openConnection() instanceof JarURLConnection entry) {
          try (FileSystem jar = FileSystems.newFileSystem(Path.of(entry.getJarFileURL().toURI()))) {
            checksums.putAll(ofFolder(jar.getPath(folder), wanted));
          }
        } else {
          checksums.putAll(ofFolder(Path.of(url.toURI()), wanted));
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot read the class path", e);
    }
    return checksums;
  }

  private static Map<String, String> ofFolder(Path folder, Predicate<String> wanted)
      throws IOException {
    Map<String, String> checksums = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(file).toString();
        if (wanted.test(name)) {
          checksums.put(name, ofFile(file));
        }
      }
    }
    return checksums;
  }

  private static String ofFile(Path file) throws IOException {
    MessageDigest digest = sha256();
    Files.copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}

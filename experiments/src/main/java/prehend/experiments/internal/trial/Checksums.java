package prehend.experiments.internal.trial;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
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
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import prehend.core.io.InputException;
import prehend.worlds.World;

/** SHA-256 checksums of models and code, as {@code sha256sum} prints them. */
public final class Checksums {
  private Checksums() {}

  /**
   * Each file of a model, by name; without a model, the files that ship beside the world. Those of
   * a scene count too.
   */
  public static Map<String, String> ofModel(World world, Optional<Path> model) {
    Map<String, String> checksums = new TreeMap<>();
    ofFiles(world.files()).forEach((name, sum) -> checksums.put("scene: " + name, sum));
    if (model.isEmpty()) {
      String folder = world.getClass().getPackageName().replace('.', '/');
      resources(folder, name -> !name.endsWith(".class"))
          .forEach((name, resource) -> checksums.put(name, of(resource.content)));
      return checksums;
    }
    Path path = model.get();
    try {
      (Files.isDirectory(path) ? filesBelow(path) : Map.of("" + path.getFileName(), path))
          .forEach((name, file) -> checksums.put(name, of(() -> Files.newInputStream(file))));
      return checksums;
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(path, "cannot be read", "Check the path and its permissions");
    }
  }

  /** Each of some files, by name; a name that repeats gets a number. */
  static Map<String, String> ofFiles(List<Path> files) {
    Map<String, String> checksums = new TreeMap<>();
    for (Path file : files) {
      String name = "" + file.getFileName();
      String key = checksums.containsKey(name) ? name + " " + checksums.size() : name;
      checksums.put(key, of(() -> Files.newInputStream(file)));
    }
    return checksums;
  }

  /** One checksum for several; that of a single file is its own. */
  public static String combined(Map<String, String> checksums) {
    if (checksums.size() <= 1) {
      return String.join("", checksums.values());
    }
    byte[] listing = new TreeMap<>(checksums).toString().getBytes(StandardCharsets.UTF_8);
    return HexFormat.of().formatHex(sha256().digest(listing));
  }

  /** Built from the CRCs that jars list for their entries, so it costs a run almost nothing. */
  static String ofPackages(List<String> folders) {
    Map<String, String> checksums = new TreeMap<>();
    for (String folder : folders) {
      resources(folder, name -> true)
          .forEach((name, file) -> checksums.put(folder + "/" + name, "" + file.crc()));
    }
    return combined(checksums);
  }

  private static Map<String, Resource> resources(String folder, Predicate<String> wanted) {
    Map<String, Resource> found = new TreeMap<>();
    try {
      for (URL url : Collections.list(Checksums.class.getClassLoader().getResources(folder))) {
        if (url.openConnection() instanceof JarURLConnection connection) {
          JarFile jar = connection.getJarFile();
          for (ZipEntry entry : Collections.list(jar.entries())) {
            if (!entry.isDirectory() && entry.getName().startsWith(folder + "/")) {
              found.put(
                  entry.getName().substring(folder.length() + 1),
                  new Resource(entry.getCrc(), () -> jar.getInputStream(entry)));
            }
          }
        } else {
          for (Map.Entry<String, Path> file : filesBelow(Path.of(url.toURI())).entrySet()) {
            CRC32 crc = new CRC32();
            crc.update(Files.readAllBytes(file.getValue()));
            found.put(
                file.getKey(),
                new Resource(crc.getValue(), () -> Files.newInputStream(file.getValue())));
          }
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot read the class path", e);
    }
    found.keySet().removeIf(wanted.negate());
    return found;
  }

  private static Map<String, Path> filesBelow(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(Files::isRegularFile)
          .collect(Collectors.toMap(file -> folder.relativize(file).toString(), file -> file));
    }
  }

  private static String of(Content content) {
    MessageDigest digest = sha256();
    try (InputStream in = content.open()) {
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  private interface Content {
    InputStream open() throws IOException;
  }

  private record Resource(long crc, Content content) {}
}

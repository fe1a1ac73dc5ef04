package prehend.experiments.internal.trial;

import java.io.ByteArrayInputStream;
import java.io.File;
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
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import prehend.core.io.InputException;
import prehend.worlds.World;

/** SHA-256 checksums of models, worlds and code, as {@code sha256sum} prints them. */
public final class Checksums {
  private static final String CLASS = ".class";
  private static final String BUILT_IN_WORLDS = "prehend/worlds/";

  private Checksums() {}

  /** Each file of a model, by name; without a model, the files that ship beside the world. */
  public static Map<String, String> ofModel(World world, Optional<Path> model) {
    Map<String, String> checksums = new TreeMap<>();
    if (model.isPresent()) {
      filesOf(model.get()).forEach((name, file) -> checksums.put(name, ofFile(file)));
      return checksums;
    }
    Map<String, Resource> shipped = resources(folderOf(world));
    shipped.keySet().removeIf(name -> name.endsWith(CLASS));
    shipped.forEach((name, resource) -> checksums.put(name, of(resource.content)));
    return checksums;
  }

  /**
   * Each file that a world was read from. A user's own world also gets one checksum for the classes
   * in and below its package, which the {@link Provenance} does not cover.
   */
  static Map<String, String> ofWorld(World world) {
    Map<String, String> checksums = ofFiles(world.files());
    String folder = folderOf(world);
    if (!folder.startsWith(BUILT_IN_WORLDS)) {
      Map<String, String> classes = crcs(folder);
      classes.keySet().removeIf(name -> !name.endsWith(CLASS));
      checksums.put("classes", ofListing(classes));
    }
    return checksums;
  }

  /** A model's file by its name, or all files in a model's folder by their paths from there. */
  static Map<String, Path> filesOf(Path model) {
    try {
      return Files.isDirectory(model) ? filesBelow(model) : Map.of("" + model.getFileName(), model);
    } catch (IOException | UncheckedIOException e) {
      throw unreadable(model);
    }
  }

  /** Each of some files, by name; a name that repeats gets a number. */
  static Map<String, String> ofFiles(List<Path> files) {
    Map<String, String> checksums = new TreeMap<>();
    for (Path file : files) {
      String name = "" + file.getFileName();
      String key = checksums.containsKey(name) ? name + " " + checksums.size() : name;
      checksums.put(key, ofFile(file));
    }
    return checksums;
  }

  /** One checksum for several; that of a single file is its own. */
  static String combined(Map<String, String> checksums) {
    return checksums.size() <= 1 ? String.join("", checksums.values()) : ofListing(checksums);
  }

  /** Built from the CRCs that jars list for their entries, so it costs a run almost nothing. */
  static String ofPackages(List<String> folders) {
    Map<String, String> checksums = new TreeMap<>();
    folders.forEach(folder -> checksums.putAll(crcs(folder)));
    return ofListing(checksums);
  }

  private static Map<String, String> crcs(String folder) {
    Map<String, String> crcs = new TreeMap<>();
    resources(folder).forEach((name, file) -> crcs.put(folder + "/" + name, "" + file.crc()));
    return crcs;
  }

  private static String folderOf(World world) {
    return world.getClass().getPackageName().replace('.', '/');
  }

  /** The unnamed package counts as empty, since all of the class path lies below it. */
  private static Map<String, Resource> resources(String folder) {
    Map<String, Resource> found = new TreeMap<>();
    if (folder.isEmpty()) {
      return found;
    }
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
    return found;
  }

  private static Map<String, Path> filesBelow(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(Files::isRegularFile)
          .collect(Collectors.toMap(file -> slashed(folder.relativize(file)), file -> file));
    }
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  private static String ofListing(Map<String, String> checksums) {
    byte[] listing = new TreeMap<>(checksums).toString().getBytes(StandardCharsets.UTF_8);
    return of(() -> new ByteArrayInputStream(listing));
  }

  private static String ofFile(Path file) {
    try {
      return of(() -> Files.newInputStream(file));
    } catch (UncheckedIOException e) {
      throw unreadable(file);
    }
  }

  private static InputException unreadable(Path path) {
    return new InputException(path, "cannot be read", "Check the path and its permissions");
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

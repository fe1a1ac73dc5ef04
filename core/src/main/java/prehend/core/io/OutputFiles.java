package prehend.core.io;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file whole or not at all, and makes its folder if need be. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Replaces the file with UTF-8 text. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Replaces the file; if that fails, the old content stays. */
  public static void write(Path file, byte[] bytes) {
    if (Files.isDirectory(file)) {
      throw new InputException(file, "this is a folder", "Name a file to write");
    }
    try {
      if (!Files.exists(file)) {
        replace(file.toAbsolutePath(), bytes);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), bytes);
      } else {
        // A device or a pipe is written to, never replaced.
        Files.write(file, bytes);
      }
    } catch (IOException e) {
      throw IoErrors.cannotWrite(file, e);
    }
  }

  private static void replace(Path file, byte[] bytes) throws IOException {
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    String writer = ProcessHandle.current().pid() + "-" + Thread.currentThread().getId();
    Path draft = file.resolveSibling("." + file.getFileName() + "." + writer + ".tmp");
    try {
      Files.createFile(draft);
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        out.write(bytes);
        out.getFD().sync();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}

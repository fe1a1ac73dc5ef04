package prehend.core.io;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import prehend.core.internal.IoErrors;

/** Writes a file whole or not at all, and makes its folder if need be. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Replaces the file with UTF-8 text. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Replaces the file; if that fails, the old content stays. */
  public static void write(Path file, byte[] bytes) {
    refuseFolder(file);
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

  /** Refuses, before long work, a file that could not be written after it. It changes nothing. */
  public static void requireWritable(Path file) {
    refuseFolder(file);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      return;
    }
    try {
      Path folder = (Files.exists(file) ? file.toRealPath() : file.toAbsolutePath()).getParent();
      while (folder != null && !Files.exists(folder)) {
        folder = folder.getParent();
      }
      if (folder != null) {
        if (!Files.isDirectory(folder)) {
          throw new FileAlreadyExistsException(folder.toString());
        }
        // Permissions do not tell of a read-only or virtual file system, so try.
        Files.delete(Files.createTempFile(folder, ".prehend-", ".tmp"));
      }
    } catch (IOException e) {
      throw IoErrors.cannotWrite(file, e);
    }
  }

  /** Refuses an output that would replace an input. */
  public static void requireApart(Path input, Path output) {
    if (wouldReplace(input, output)) {
      throw new InputException(input, "this is both an input and the output", "Write elsewhere");
    }
  }

  /** Whether writing the output would replace this file, under whatever name. */
  public static boolean wouldReplace(Path file, Path output) {
    try {
      return Files.isRegularFile(output) && Files.isSameFile(file, output);
    } catch (IOException missing) {
      return false;
    }
  }

  private static void refuseFolder(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file, "this is a folder", "Name a file to write");
    }
  }

  private static void replace(Path file, byte[] bytes) throws IOException {
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    String writer = ProcessHandle.current().pid() + "-" + Thread.currentThread().getId();
    Path draft = file.resolveSibling(".prehend-" + writer + ".tmp");
    try {
      // A killed process with the same id may have left its draft.
      Files.deleteIfExists(draft);
      Files.createFile(draft);
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        copyPermissions(file, draft);
        out.write(bytes);
        out.getFD().sync();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view != null && Files.exists(from)) {
      Set<PosixFilePermission> wanted = Files.getPosixFilePermissions(from);
      // Some file systems give all files the same permissions and refuse any change.
      if (!wanted.equals(view.readAttributes().permissions())) {
        view.setPermissions(wanted);
      }
    }
  }
}

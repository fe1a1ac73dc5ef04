package prehend.experiments.internal.batch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import prehend.core.internal.IoErrors;
import prehend.core.io.InputException;

/** Keeps a second command out of an output folder. The system frees it however the first ends. */
public final class FolderLock implements AutoCloseable {
  private static final String FILE = ".lock";

  /** Closing any channel to a file frees the whole process's lock, so never open a second one. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Makes the folder if need be, and takes it; one that is in use is an input error. */
  public static FolderLock take(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Path file = folder.toRealPath().resolve(FILE);
      Optional<FolderLock> lock = HELD.add(file) ? lock(file) : Optional.empty();
      return lock.orElseThrow(
          () ->
              new InputException(
                  folder, "another command is using this folder", "Wait, or choose another --out"));
    } catch (IOException e) {
      throw IoErrors.cannotWrite(folder, e);
    }
  }

  private static Optional<FolderLock> lock(Path file) throws IOException {
    boolean locked = false;
    try {
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      locked = channel.tryLock() != null;
      if (!locked) {
        channel.close();
      }
      return locked ? Optional.of(new FolderLock(file, channel)) : Optional.empty();
    } finally {
      if (!locked) {
        HELD.remove(file);
      }
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw IoErrors.cannotWrite(file, e);
    } finally {
      HELD.remove(file);
    }
  }
}

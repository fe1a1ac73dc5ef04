package prehend.core.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import prehend.core.io.InputException;

/** Puts the operating system's refusals into words for a user. */
public final class IoErrors {
  private IoErrors() {}

  /** The error for a file or folder that could not be written. */
  public static InputException cannotWrite(Path file, IOException error) {
    return new InputException(
        file,
        "cannot be written (" + cause(error) + ")",
        "Choose another place, or check its permissions and free space");
  }

  public static String cause(IOException error) {
    if (error instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (error instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (error instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is a file, not a folder";
    }
    if (error instanceof FileSystemException refusal && refusal.getReason() != null) {
      return refusal.getReason();
    }
    return String.valueOf(error.getMessage());
  }
}

package prehend.experiments.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.function.Consumer;
import prehend.core.internal.IoErrors;
import prehend.core.io.OutputFiles;

/** Writes a page under a name that the user did not choose, so it replaces only another page. */
final class PageFile {
  static final String SUFFIX = ".html";

  private PageFile() {}

  /** Writes NAME.html, or NAME-1.html and so on where that is taken; returns which. */
  static Path write(Path wanted, String html, Consumer<String> warnings) {
    String name = String.valueOf(wanted.getFileName());
    String stem = name.substring(0, name.length() - SUFFIX.length());
    Path file = wanted;
    for (int n = 1; Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isPage(file); n++) {
      file = wanted.resolveSibling(stem + "-" + n + SUFFIX);
    }
    if (!file.equals(wanted)) {
      warnings.accept(wanted + " is no page of Prehend's and stays as it is; writing " + file);
    }
    OutputFiles.write(file, html);
    return file;
  }

  /** Deletes the file if it is a page. */
  static void remove(Path file) {
    try {
      if (isPage(file)) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw IoErrors.cannotWrite(file, e);
    }
  }

  private static boolean isPage(Path file) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(Page.OPENING.length());
      return new String(start, StandardCharsets.UTF_8).equals(Page.OPENING);
    } catch (IOException unreadable) {
      return false;
    }
  }
}

package prehend.experiments.internal.trial;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import prehend.core.io.InputFiles;

/**
 * The code that made a result.
 *
 * @param commit of the checkout, ending in {@code -dirty} if it has changes; or {@code unknown}
 * @param code a checksum of the compiled modules that decide how a trial goes
 */
public record Provenance(String version, String commit, String code, String java) {
  private static final String UNKNOWN = "unknown";
  private static final List<String> MODULES =
      List.of("core", "control", "perception", "learning", "sim", "hardware", "worlds");

  /** That of this process. */
  public static Provenance current() {
    return Current.VALUE;
  }

  /** Prehend's version. */
  public static String currentVersion() {
    return InputFiles.readResource(Provenance.class, "version.txt").strip();
  }

  private static String commitOfCheckout() {
    String checkout = System.getProperty("prehend.checkout");
    if (checkout == null || !Files.exists(Path.of(checkout, ".git"))) {
      return UNKNOWN;
    }
    try {
      Process git =
          new ProcessBuilder("git", "describe", "--always", "--dirty", "--abbrev=40", "--exclude=*")
              .directory(new File(checkout))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String commit = InputFiles.decode(git.getInputStream().readAllBytes()).strip();
      return commit.isEmpty() ? UNKNOWN : commit;
    } catch (IOException noGit) {
      return UNKNOWN;
    }
  }

  private static final class Current {
    static final Provenance VALUE =
        new Provenance(
            currentVersion(),
            commitOfCheckout(),
            Checksums.ofPackages(MODULES.stream().map(module -> "prehend/" + module).toList()),
            System.getProperty("java.version", UNKNOWN));
  }
}

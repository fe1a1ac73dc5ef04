package prehend.experiments.cli;

import prehend.core.io.InputFiles;

/** What this build is. */
final class Build {
  private Build() {}

  static String version() {
    return InputFiles.readResource(Build.class, "version.txt").strip();
  }
}

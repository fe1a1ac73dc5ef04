package prehend.experiments.cli;

import picocli.CommandLine.Option;

/** The {@code --seed} option, as a mixin. */
final class SeedOption {
  @Option(names = "--seed", paramLabel = "N", description = "Source of all randomness (default 0).")
  long value;
}

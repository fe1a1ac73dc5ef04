package prehend.experiments.cli;

/**
 * A command that does work. It throws an {@code InputException} for bad input and a {@code
 * RobotFault} for a fault, and never prints to {@code System.out}.
 */
interface Subcommand {
  Answer run(Console console);
}

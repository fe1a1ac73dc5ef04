package prehend.experiments.cli;

import picocli.CommandLine.Command;

/** Groups the questions about a robot. */
@Command(
    name = "robot",
    description = "Ask about a robot model, or check a real robot.",
    subcommands = {ForwardKinematicsCommand.class, RobotCheckCommand.class},
    footer = "%nExample:%n  prehend robot fk arm.urdf --link tool")
final class RobotCommand {}

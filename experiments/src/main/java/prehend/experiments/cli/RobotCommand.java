package prehend.experiments.cli;

import picocli.CommandLine.Command;

/** Groups the questions about a robot model. */
@Command(
    name = "robot",
    description = "Ask about a robot model.",
    subcommands = {ForwardKinematicsCommand.class},
    footer = "%nExample:%n  prehend robot fk arm.urdf --link tool")
final class RobotCommand {}

package prehend.experiments.cli;

import picocli.CommandLine.Command;

/** Groups the learners, one subcommand each. */
@Command(
    name = "learn",
    description = "Learn a model from files or folders.",
    synopsisSubcommandLabel = "KIND",
    commandListHeading = "Kinds:%n",
    subcommands = {
      LearnRulesCommand.class,
      LearnGraphCommand.class,
      LearnAsmCommand.class,
      LearnSolutionsCommand.class
    },
    footer = "%nExample:%n  prehend learn rules transitions.txt --out blocks.rules")
final class LearnCommand {}

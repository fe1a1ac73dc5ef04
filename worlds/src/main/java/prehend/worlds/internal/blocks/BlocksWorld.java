package prehend.worlds.internal.blocks;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import prehend.core.io.InputException;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.worlds.internal.blocks.program.Objective;
import prehend.worlds.internal.blocks.program.Placed;

/** Clearing the table, as in section V of Toussaint et al. (2010). */
public final class BlocksWorld extends StackingWorld {
  private static final int PAPER_OBJECTS = 5;
  private static final Setting<Layout> LAYOUT =
      Setting.choice("layout", Layout.PAPER, "the paper's three piles, or random piles");
  private static final Setting<Integer> OBJECTS =
      Setting.integer(
          "objects", PAPER_OBJECTS, 2, Catalogue.CYLINDERS.size(), "how many, in a random layout");

  public BlocksWorld() {
    super(Catalogue.CYLINDERS, Objective.PILE_PER_COLOUR, OBJECTS);
  }

  @Override
  public String name() {
    return "blocks";
  }

  @Override
  public String summary() {
    return "Sort cylinders into one pile for each colour, planning with learned rules";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(LAYOUT, OBJECTS, PERCEPTION, VIEWS, PERTURB, MONITOR, GRIP);
  }

  @Override
  public Programs programs(Optional<Path> model, Settings settings) {
    requireConsistent(settings);
    return super.programs(model, settings);
  }

  @Override
  List<Placed> layout(Settings settings, RandomGenerator random) {
    requireConsistent(settings);
    return settings.get(LAYOUT) == Layout.PAPER
        ? Layouts.paper(random)
        : Layouts.unsolved(blocks(settings), Objective.PILE_PER_COLOUR, random);
  }

  private static void requireConsistent(Settings settings) {
    if (settings.get(LAYOUT) == Layout.PAPER && settings.get(OBJECTS) != PAPER_OBJECTS) {
      throw new InputException(
          "the paper's layout has " + PAPER_OBJECTS + " objects, not " + settings.get(OBJECTS),
          "Add --set layout=random");
    }
  }

  private enum Layout {
    PAPER,
    RANDOM
  }
}

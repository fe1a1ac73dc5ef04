package prehend.worlds.internal.blocks;

import java.util.List;
import java.util.random.RandomGenerator;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.worlds.internal.blocks.program.Objective;
import prehend.worlds.internal.blocks.program.Placed;

/** Building one tower from objects of different sizes and shapes. */
public final class TowerWorld extends StackingWorld {
  private static final Setting<Integer> OBJECTS =
      Setting.integer("objects", 4, 2, Catalogue.TOWER_PARTS.size(), "how many the tower has");

  public TowerWorld() {
    super(Catalogue.TOWER_PARTS, Objective.ONE_TOWER, OBJECTS);
  }

  @Override
  public String name() {
    return "blocks-tower";
  }

  @Override
  public String summary() {
    return "Stack boxes and cylinders of several sizes into one tower";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(OBJECTS, PERCEPTION, VIEWS, PERTURB, MONITOR, GRIP);
  }

  @Override
  List<Placed> layout(Settings settings, RandomGenerator random) {
    return Layouts.apart(blocks(settings), random);
  }
}

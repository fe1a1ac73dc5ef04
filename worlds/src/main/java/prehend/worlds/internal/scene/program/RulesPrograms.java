package prehend.worlds.internal.scene.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import prehend.control.grasp.Item;
import prehend.control.grasp.Manipulator;
import prehend.core.Seeds;
import prehend.core.geometry.Solid;
import prehend.learning.rules.RuleSet;
import prehend.perception.ObjectFinder;
import prehend.perception.Sighting;
import prehend.worlds.World;
import prehend.worlds.internal.blocks.program.Block;
import prehend.worlds.internal.blocks.program.BlocksProgram;
import prehend.worlds.internal.blocks.program.Strategist;

/**
 * The program of the blocks worlds, among fixtures whose shapes it knows and whose poses it sees.
 */
public final class RulesPrograms {
  private RulesPrograms() {}

  /** A fixture that is also a block can bear others; its first solid is that block. */
  public static World.Programs of(
      RuleSet rules, Formula goal, List<Block> blocks, Map<String, List<Solid>> fixtures) {
    List<String> names = blocks.stream().map(Block::name).toList();
    List<String> needed = Stream.concat(names.stream(), fixtures.keySet().stream()).toList();
    return (robot, journal, seed) -> {
      ObjectFinder finder = Trackers.seeing(robot, needed);
      Manipulator arm = Manipulator.of(robot, journal, Seeds.derive(seed, "arm"));
      Strategist strategist =
          new Strategist(
              rules, goal, block -> block.isTakeableBy(arm), Seeds.derive(seed, "planner"));
      return new BlocksProgram(arm, finder, blocks, strategist, journal)
          .among(() -> obstacles(finder.sightings(), fixtures, names));
    };
  }

  private static List<Item> obstacles(
      List<Sighting> sightings, Map<String, List<Solid>> fixtures, List<String> blocks) {
    List<Item> items = new ArrayList<>();
    for (Sighting seen : sightings) {
      fixtures.getOrDefault(seen.object(), List.of()).stream()
          .skip(blocks.contains(seen.object()) ? 1 : 0)
          .map(solid -> solid.in(seen.worldFromObject()))
          .forEach(
              solid -> items.add(new Item(seen.object(), solid.shape(), solid.ownerFromShape())));
    }
    return items;
  }
}

package prehend.worlds.internal.blocks.program;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import prehend.learning.logic.State;
import prehend.learning.planning.Goal;

/** Which blocks must end up standing as one pile. */
public enum Objective implements Aim {
  /** The paper's cleared table. */
  PILE_PER_COLOUR("each colour stands as one pile"),
  ONE_TOWER("all blocks stand as one tower");

  private final String description;

  Objective(String description) {
    this.description = description;
  }

  @Override
  public String description() {
    return description;
  }

  /** The blocks of each pile that is wanted, in no particular order within the pile. */
  public List<List<Block>> piles(List<Block> blocks) {
    Collection<List<Block>> byColour =
        blocks.stream()
            .collect(Collectors.groupingBy(Block::colour, LinkedHashMap::new, Collectors.toList()))
            .values();
    return this == ONE_TOWER ? List.of(blocks) : List.copyOf(byColour);
  }

  /** Whether these piles hold all the blocks and are the wanted ones. */
  public boolean isMetBy(List<Block> blocks, List<List<Block>> piles) {
    List<List<Block>> wanted = piles(blocks);
    return wanted.size() == piles.size()
        && wanted.stream()
            .allMatch(
                want ->
                    piles.stream().anyMatch(is -> is.containsAll(want) && want.containsAll(is)));
  }

  /** Whether every block is upright in the pile where it belongs. */
  @Override
  public boolean isMetBy(Arrangement scene) {
    return scene.fallen().isEmpty()
        && isMetBy(
            Placed.blocksOf(scene.blocks()), scene.piles().stream().map(Placed::blocksOf).toList());
  }

  @Override
  public Goal goal(State state, List<Block> blocks, Predicate<Block> takeable) {
    Tidiness tidiness = new Tidiness(state, piles(blocks), takeable);
    return Goal.graded(tidiness, tidiness::isFull);
  }
}

package prehend.worlds.internal.blocks.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import prehend.core.geometry.Vec3;

/**
 * What is on what and what is in the hand, from poses and touch alone: the heuristics of section
 * IV-E of Toussaint et al. (2010).
 */
public final class Arrangement {
  /** How far a block's base may seem to be from the surface that it rests on [m]. */
  private static final double RESTING_GAP = 0.015;

  /** How far from the middle of the fingers the centre of a held block can be [m]. */
  private static final double GRASP_RANGE = 0.08;

  private final List<Placed> blocks;
  private final Optional<Placed> held;

  private Arrangement(List<Placed> blocks, Optional<Placed> held) {
    this.blocks = List.copyOf(blocks);
    this.held = held;
  }

  /** Blocks with none of them in the hand. */
  public static Arrangement of(List<Placed> blocks) {
    return new Arrangement(blocks, Optional.empty());
  }

  /** Blocks and a hand. If the fingers feel something, it is the block nearest to them. */
  public static Arrangement of(List<Placed> blocks, Vec3 fingers, boolean feelsObject) {
    return new Arrangement(
        blocks,
        blocks.stream()
            .filter(block -> feelsObject && !block.block().isFixed())
            .filter(block -> block.centre().distanceTo(fingers) < GRASP_RANGE)
            .min(Comparator.comparingDouble(block -> block.centre().distanceTo(fingers))));
  }

  /** Every block, the held one too. */
  public List<Placed> blocks() {
    return blocks;
  }

  public Optional<Placed> held() {
    return held;
  }

  /** Every block that is not in the hand. */
  public List<Placed> loose() {
    return blocks.stream().filter(block -> !isHeld(block)).toList();
  }

  public Optional<Placed> named(String name) {
    return blocks.stream().filter(block -> block.name().equals(name)).findFirst();
  }

  public boolean isHeld(Placed block) {
    return held.equals(Optional.of(block));
  }

  public boolean isOnTable(Placed block) {
    return !isHeld(block) && Math.abs(block.bottom()) < RESTING_GAP && below(block).isEmpty();
  }

  /** The block that this one rests on: its top is at this one's base, and their axes are close. */
  public Optional<Placed> below(Placed block) {
    return loose().stream()
        .filter(other -> !isHeld(block) && Math.abs(block.bottom() - other.top()) < RESTING_GAP)
        .filter(other -> isOver(block, other))
        .min(Comparator.comparingDouble(other -> block.offsetFrom(other.centre())));
  }

  /** The block that rests on this one. */
  public Optional<Placed> above(Placed block) {
    return blocks.stream().filter(other -> below(other).equals(Optional.of(block))).findFirst();
  }

  /** Whether a block is not in the hand and has nothing on it. */
  public boolean isClear(Placed block) {
    return !isHeld(block) && above(block).isEmpty();
  }

  /** The piles that stand on the table or on a fixture, each from the bottom up. */
  public List<List<Placed>> piles() {
    return blocks.stream().filter(this::isBase).map(this::pileOn).toList();
  }

  /** Blocks that are neither held nor in a pile: in the air, or off the table. */
  public List<Placed> strays() {
    List<Placed> piled = piles().stream().flatMap(List::stream).toList();
    return loose().stream()
        .filter(block -> !block.block().isFixed() && !piled.contains(block))
        .toList();
  }

  /** Blocks outside the hand that do not stand upright. */
  public List<Placed> fallen() {
    return loose().stream().filter(block -> !block.isUpright()).toList();
  }

  /** One line for a person, such as "red2 on green1; red1; red3 in the hand". */
  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    for (List<Placed> pile : piles()) {
      parts.add(
          pile.stream()
                  .sorted(Comparator.comparingDouble(block -> -block.centre().z()))
                  .map(block -> block.name() + (block.isUpright() ? "" : " (fallen)"))
                  .collect(Collectors.joining(" on "))
              + fixtureBelow(pile.get(0)).map(fixture -> " on " + fixture.name()).orElse(""));
    }
    strays().forEach(block -> parts.add(block.name() + " in no pile"));
    held.ifPresent(block -> parts.add(block.name() + " in the hand"));
    return parts.isEmpty() ? "nothing" : String.join("; ", parts);
  }

  private List<Placed> pileOn(Placed base) {
    List<Placed> pile = new ArrayList<>();
    for (Optional<Placed> next = Optional.of(base); next.isPresent(); next = above(next.get())) {
      pile.add(next.get());
    }
    return pile;
  }

  /**
   * A fixture may be long, and too thin for a sighting to show that a block is above its middle.
   */
  private static boolean isOver(Placed block, Placed other) {
    if (other.block().isFixed()) {
      return other.centre().z() < block.centre().z()
          && other.distanceBeyondEdge(block.centre()) < 0;
    }
    return other.centre().z() < block.bottom()
        && block.offsetFrom(other.centre()) < (block.block().width() + other.block().width()) / 2;
  }

  private boolean isBase(Placed block) {
    return !block.block().isFixed() && (isOnTable(block) || fixtureBelow(block).isPresent());
  }

  private Optional<Placed> fixtureBelow(Placed block) {
    return below(block).filter(support -> support.block().isFixed());
  }
}

package prehend.worlds.internal.blocks.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;

/**
 * Makes a scene into piles again after an accident, since the rules speak of nothing else. Blocks
 * that lie, lean, crowd one another or stand where the arm can hardly work go to free spots, one by
 * one.
 */
final class Clearing {
  /** Piles whose axes are nearer than this [m] leave no room for fingers. */
  private static final double CROWDED = 0.13;

  private final Map<String, Integer> attempts = new HashMap<>();
  private final List<Vec3> triedSpots = new ArrayList<>();
  private final boolean makesRoom;
  private Optional<Chore> current = Optional.empty();

  /** With {@code makesRoom}, it also moves piles that are crowded or at the edge of the reach. */
  Clearing(boolean makesRoom) {
    this.makesRoom = makesRoom;
  }

  /** The block to clear away next: the least tried and, of those, the highest. */
  Optional<Chore> nextChore(Arrangement scene) {
    triedSpots.clear();
    current =
        scene.loose().stream()
            .filter(
                block ->
                    (isUntidy(block, scene) || isInTheWay(block, scene)) && scene.isClear(block))
            .min(
                Comparator.comparingInt(this::attemptsAt)
                    .thenComparingDouble(block -> -block.top()))
            .map(this::attempt);
    return current;
  }

  /** Whether the block in the hand was taken to be cleared away. */
  boolean isCarrying(Placed held) {
    return current.filter(chore -> chore.block.name().equals(held.name())).isPresent();
  }

  /** Where to set the held block down; each call gives another spot. */
  Optional<Pose> nextPlace(Placed held, Arrangement scene) {
    boolean keepsLying =
        current.filter(chore -> !chore.standsUp && !chore.block.isUpright()).isPresent();
    Optional<Vec3> spot = Table.freeSpot(scene.loose(), held.centre().withZ(0), triedSpots);
    spot.ifPresent(triedSpots::add);
    return spot.map(
        point ->
            keepsLying
                ? new Pose(
                    point.withZ(held.centre().z() - held.bottom()),
                    held.worldFromBlock().orientation())
                : Motion.standing(held, point));
  }

  /** A lying block that the tilted hand cannot get at is first moved, as it lies, into the open. */
  private Chore attempt(Placed block) {
    boolean standsUp = !block.isUpright() && attemptsAt(block) % 2 == 0;
    attempts.merge(block.name(), 1, Integer::sum);
    return new Chore(block, standsUp);
  }

  /** Whether a block stands next to an untidy one that has resisted both ways of taking it. */
  private boolean isInTheWay(Placed block, Arrangement scene) {
    return scene.loose().stream()
        .anyMatch(
            other ->
                !block.block().isFixed()
                    && attemptsAt(other) >= 2
                    && isUntidy(other, scene)
                    && block.offsetFrom(other.centre()) < Table.PILE_SPACING);
  }

  private int attemptsAt(Placed block) {
    return attempts.getOrDefault(block.name(), 0);
  }

  private boolean isUntidy(Placed block, Arrangement scene) {
    if (block.block().isFixed()) {
      return false;
    }
    Optional<Placed> below = scene.below(block);
    if (!block.isUpright()
        || scene.strays().contains(block)
        || below.filter(support -> isUntidy(support, scene)).isPresent()) {
      return true;
    }
    return makesRoom
        && below.isEmpty()
        && (!Table.isWorkable(block.centre()) || isCrowded(block, scene));
  }

  /** Of two piles that crowd each other, the one that is no higher gives way. */
  private static boolean isCrowded(Placed base, Arrangement scene) {
    int height =
        scene.piles().stream()
            .filter(pile -> pile.contains(base))
            .mapToInt(List::size)
            .max()
            .orElse(1);
    return scene.piles().stream()
        .filter(pile -> !pile.contains(base) && pile.get(0).isUpright() && pile.size() >= height)
        .anyMatch(pile -> base.offsetFrom(pile.get(0).centre()) < CROWDED);
  }

  /** A block to take, and whether to stand it up on the way. */
  record Chore(Placed block, boolean standsUp) {}
}

package prehend.worlds.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.worlds.internal.blocks.program.Arrangement;
import prehend.worlds.internal.blocks.program.Block;
import prehend.worlds.internal.blocks.program.Objective;
import prehend.worlds.internal.blocks.program.Placed;
import prehend.worlds.internal.blocks.program.Table;

/** Where the blocks stand when a trial starts. */
final class Layouts {
  private static final int TALLEST_PILE = 3;
  private static final int MOST_PILES = 5;

  /** How far off the axis of its pile a block is set, at most, along x and along y [m]. */
  private static final double UNTIDINESS = 0.003;

  private Layouts() {}

  /** The scene of the paper's section V: two mixed piles, and a red cylinder between them. */
  static List<Placed> paper(RandomGenerator random) {
    List<List<Block>> piles =
        List.of(
            List.of(Catalogue.GREEN_1, Catalogue.RED_2),
            List.of(Catalogue.RED_1),
            List.of(Catalogue.GREEN_2, Catalogue.RED_3));
    List<Placed> placed = new ArrayList<>();
    for (int i = 0; i < piles.size(); i++) {
      double leftwards = 0.5 * (1 - i) + random.nextDouble(-0.05, 0.05);
      placed.addAll(
          stack(piles.get(i), Table.spot(random.nextDouble(-0.4, 0.4), leftwards), random));
    }
    return placed;
  }

  /** Two or more blocks in random piles at random spots, such that the goal is not yet met. */
  static List<Placed> unsolved(List<Block> blocks, Objective objective, RandomGenerator random) {
    while (true) {
      List<Placed> placed = random(blocks, random);
      if (!objective.isMetBy(Arrangement.of(placed))) {
        return placed;
      }
    }
  }

  /** Each block by itself, at a random spot. */
  static List<Placed> apart(List<Block> blocks, RandomGenerator random) {
    return atRandomSpots(blocks.stream().map(List::of).toList(), random);
  }

  static List<Placed> random(List<Block> blocks, RandomGenerator random) {
    int fewest = (blocks.size() + TALLEST_PILE - 1) / TALLEST_PILE;
    int count = random.nextInt(fewest, Math.min(blocks.size(), MOST_PILES) + 1);
    List<List<Block>> piles = Stream.<List<Block>>generate(ArrayList::new).limit(count).toList();
    List<Block> left = new ArrayList<>(blocks);
    for (int dealt = 0; !left.isEmpty(); dealt++) {
      List<Block> pile = piles.get(dealt < count ? dealt : random.nextInt(count));
      if (pile.size() < TALLEST_PILE) {
        pile.add(left.remove(random.nextInt(left.size())));
      }
    }
    return atRandomSpots(piles, random);
  }

  private static List<Placed> atRandomSpots(List<List<Block>> piles, RandomGenerator random) {
    List<Vec3> spots = spots(piles.size(), random);
    List<Placed> placed = new ArrayList<>();
    for (int i = 0; i < piles.size(); i++) {
      placed.addAll(stack(piles.get(i), spots.get(i), random));
    }
    return placed;
  }

  private static List<Vec3> spots(int count, RandomGenerator random) {
    double spacing = Table.PILE_SPACING + 3 * UNTIDINESS;
    List<Vec3> spots = new ArrayList<>();
    // A new spot displaces those that crowd it, so an unlucky start cannot block the rest.
    while (spots.size() < count) {
      Vec3 spot = Table.spot(random.nextDouble(-1, 1), random.nextDouble(-1, 1));
      if (spots.stream().filter(other -> other.distanceTo(spot) < spacing).count() <= 1) {
        spots.removeIf(other -> other.distanceTo(spot) < spacing);
        spots.add(spot);
      }
    }
    return spots;
  }

  private static List<Placed> stack(List<Block> pile, Vec3 spot, RandomGenerator random) {
    List<Placed> placed = new ArrayList<>();
    double height = 0;
    for (Block block : pile) {
      Vec3 offset =
          new Vec3(
              random.nextDouble(-UNTIDINESS, UNTIDINESS),
              random.nextDouble(-UNTIDINESS, UNTIDINESS),
              height + block.height() / 2);
      Rotation turn = Rotation.about(Vec3.UNIT_Z, random.nextDouble(-Math.PI, Math.PI));
      placed.add(new Placed(block, new Pose(spot.plus(offset), turn)));
      height += block.height();
    }
    return placed;
  }
}

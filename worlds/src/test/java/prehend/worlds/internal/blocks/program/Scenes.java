package prehend.worlds.internal.blocks.program;

import java.util.ArrayList;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;

/** Blocks and piles for tests. */
public final class Scenes {
  public static final Block RED_1 = cylinder("red1", Block.Colour.RED);
  public static final Block RED_2 = cylinder("red2", Block.Colour.RED);
  public static final Block GREEN_1 = cylinder("green1", Block.Colour.GREEN);
  public static final Block GREEN_2 = cylinder("green2", Block.Colour.GREEN);

  private Scenes() {}

  /** Tidy piles, each from the bottom up, spread over the table. */
  public static List<Placed> piles(List<List<Block>> piles) {
    List<Placed> placed = new ArrayList<>();
    for (int i = 0; i < piles.size(); i++) {
      placed.addAll(pile(Table.spot(0.5, 0.45 * i - 0.9), piles.get(i)));
    }
    return placed;
  }

  public static List<Placed> pile(Vec3 spot, List<Block> pile) {
    List<Placed> placed = new ArrayList<>();
    double height = 0;
    for (Block block : pile) {
      placed.add(new Placed(block, Pose.at(spot.withZ(height + block.height() / 2))));
      height += block.height();
    }
    return placed;
  }

  public static Placed lying(Block block, Vec3 spot) {
    Rotation onItsSide = Rotation.about(Vec3.UNIT_X, Math.PI / 2);
    return new Placed(block, new Pose(spot.withZ(block.width() / 2), onItsSide));
  }

  private static Block cylinder(String name, Block.Colour colour) {
    return new Block(name, Block.Form.CYLINDER, colour, 0.07, 0.075);
  }
}

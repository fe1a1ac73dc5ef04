package prehend.worlds.internal.blocks;

import static prehend.worlds.internal.blocks.program.Block.Colour.BLUE;
import static prehend.worlds.internal.blocks.program.Block.Colour.GREEN;
import static prehend.worlds.internal.blocks.program.Block.Colour.RED;
import static prehend.worlds.internal.blocks.program.Block.Colour.YELLOW;
import static prehend.worlds.internal.blocks.program.Block.Form.BOX;
import static prehend.worlds.internal.blocks.program.Block.Form.CYLINDER;

import java.util.List;
import prehend.worlds.internal.blocks.program.Block;

/** The objects that the robot knows. A scene of n objects holds the first n of a list. */
final class Catalogue {
  static final Block RED_1 = big("red1", RED);
  static final Block RED_2 = big("red2", RED);
  static final Block RED_3 = small("red3", RED);
  static final Block GREEN_1 = big("green1", GREEN);
  static final Block GREEN_2 = big("green2", GREEN);

  /** Cylinders of two sizes. The first five are the paper's. */
  static final List<Block> CYLINDERS =
      List.of(
          RED_1,
          GREEN_1,
          RED_2,
          GREEN_2,
          RED_3,
          big("blue1", BLUE),
          big("blue2", BLUE),
          small("green3", GREEN),
          small("blue3", BLUE),
          big("yellow1", YELLOW),
          big("yellow2", YELLOW),
          small("yellow3", YELLOW));

  /** Boxes and cylinders of four widths, whose whole tower the arm can still reach over. */
  static final List<Block> TOWER_PARTS =
      List.of(
          new Block("box1", BOX, RED, 0.07, 0.06),
          new Block("can1", CYLINDER, GREEN, 0.06, 0.07),
          new Block("box2", BOX, BLUE, 0.05, 0.06),
          new Block("can2", CYLINDER, YELLOW, 0.08, 0.06),
          new Block("box3", BOX, GREEN, 0.06, 0.07));

  private Catalogue() {}

  private static Block big(String name, Block.Colour colour) {
    return new Block(name, CYLINDER, colour, 0.07, 0.075);
  }

  private static Block small(String name, Block.Colour colour) {
    return new Block(name, CYLINDER, colour, 0.05, 0.06);
  }
}

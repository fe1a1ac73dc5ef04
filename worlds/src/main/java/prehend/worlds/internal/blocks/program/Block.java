package prehend.worlds.internal.blocks.program;

import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;

/**
 * An object that the robot has been shown beforehand. It stands upright along its z axis.
 *
 * @param width a cylinder's diameter, or the side of a box's square base [m]
 * @param height from base to top [m]
 * @param shape centred on the block's frame
 */
public record Block(
    String name, Form form, Colour colour, double width, double height, Shape shape) {
  public Block(String name, Form form, Colour colour, double width, double height) {
    this(
        name,
        form,
        colour,
        width,
        height,
        form == Form.BOX
            ? new Shape.Box(width, width, height)
            : new Shape.Cylinder(width / 2, height));
  }

  /** A block of any shape, whose colour does not matter. Its width is its narrower side. */
  public static Block of(String name, Shape shape) {
    double width = 2 * Math.min(shape.extent(Vec3.UNIT_X), shape.extent(Vec3.UNIT_Y));
    Form form = shape instanceof Shape.Cylinder ? Form.CYLINDER : Form.BOX;
    return new Block(name, form, Colour.RED, width, 2 * shape.extent(Vec3.UNIT_Z), shape);
  }

  /** The forms that stack. */
  public enum Form {
    BOX,
    CYLINDER
  }

  /** The colour of a block's label. */
  public enum Colour {
    RED,
    GREEN,
    BLUE,
    YELLOW
  }
}

package prehend.worlds.blocks.program;

import prehend.core.geometry.Shape;

/**
 * An object that the robot has been shown beforehand. It stands upright along its z axis.
 *
 * @param width a cylinder's diameter, or the side of a box's square base [m]
 * @param height from base to top [m]
 */
public record Block(String name, Form form, Colour colour, double width, double height) {
  public Shape shape() {
    return form == Form.BOX
        ? new Shape.Box(width, width, height)
        : new Shape.Cylinder(width / 2, height);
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

package prehend.worlds.internal.blocks.program;

import prehend.control.grasp.Item;
import prehend.control.grasp.Manipulator;
import prehend.core.geometry.Pose;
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
    String name, Form form, Colour colour, double width, double height, Shape shape, Role role) {
  public Block(String name, Form form, Colour colour, double width, double height) {
    this(
        name,
        form,
        colour,
        width,
        height,
        form == Form.BOX
            ? new Shape.Box(width, width, height)
            : new Shape.Cylinder(width / 2, height),
        Role.LOOSE);
  }

  /** A block of any shape, whose colour does not matter. Its width is its narrower side. */
  public static Block of(String name, Shape shape, Role role) {
    double width = 2 * Math.min(shape.extent(Vec3.UNIT_X), shape.extent(Vec3.UNIT_Y));
    Form form = shape instanceof Shape.Cylinder ? Form.CYLINDER : Form.BOX;
    return new Block(name, form, Colour.RED, width, 2 * shape.extent(Vec3.UNIT_Z), shape, role);
  }

  public boolean isFixed() {
    return role != Role.LOOSE;
  }

  /** Whether it is loose and fits into an arm's hand. */
  public boolean isTakeableBy(Manipulator arm) {
    return !isFixed() && arm.spans(new Item(name, shape, Pose.IDENTITY));
  }

  /** What a block is there for. */
  public enum Role {
    LOOSE,
    /** A fixture that bears one pile. */
    STAND,
    /** A fixture that bears several piles side by side, as the table does. */
    TRAY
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

package prehend.viewer.internal;

import java.util.List;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.internal.log.Scenery.Prop;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;
import prehend.core.robot.RobotDescription;

/** The colours of props. Links have none of their own, so the joints that move them decide. */
final class Livery {
  private static final int BASE = 0x66707E;
  private static final int LIGHT = 0xECEEF1;
  private static final int ACCENT = 0x5B8DC4;
  private static final int PALM = 0x565E6A;
  private static final int FINGER = 0xB9C0C9;

  private static final int WOOD = 0xC8B08A;

  /** What a scene gives an object that asks for no colour. */
  private static final int UNPAINTED = 0xB0B0B0;

  /** [m] */
  private static final double COAT = 0.001;

  private Livery() {}

  /**
   * The solids to draw for a prop of a colour. Neighbouring links often share a ball at their
   * joint, where two colours would flicker, so one of them is drawn a little thicker.
   */
  static List<Solid> solids(Prop prop, int colour) {
    return prop.isLink() && colour == ACCENT
        ? prop.solids().stream().map(Livery::thickened).toList()
        : prop.solids();
  }

  static boolean isTable(Prop prop) {
    return !prop.isLink() && prop.name().equals("table");
  }

  /** Whether this is a link that no joint moves. */
  static boolean isBase(Prop prop, RobotDescription robot) {
    return prop.isLink() && of(prop, robot) == BASE;
  }

  private static Solid thickened(Solid solid) {
    Shape shape = solid.shape();
    if (shape instanceof Shape.Capsule rod) {
      shape = new Shape.Capsule(rod.radius() + COAT, rod.length());
    } else if (shape instanceof Shape.Sphere ball) {
      shape = new Shape.Sphere(ball.radius() + COAT);
    } else if (shape instanceof Shape.Cylinder drum) {
      shape = new Shape.Cylinder(drum.radius() + COAT, drum.length() + COAT);
    }
    return new Solid(shape, solid.ownerFromShape());
  }

  /** As 0xRRGGBB. An arm's links take two colours in turn, so that each joint shows. */
  static int of(Prop prop, RobotDescription robot) {
    RobotModel model = robot.model();
    int link = model.links().stream().map(Link::name).toList().indexOf(prop.name());
    if (!prop.isLink() || link < 0) {
      return isTable(prop) && prop.colour() == UNPAINTED ? WOOD : prop.colour();
    }
    int armJoints = 0;
    for (int above = link; above > 0; above = model.parent(above)) {
      int dof = model.driveOf(above).dof();
      boolean inArm = robot.groups().stream().anyMatch(g -> g.isArm() && g.dofs().contains(dof));
      if (dof >= 0 && !inArm) {
        return FINGER;
      }
      armJoints += inArm ? 1 : 0;
    }
    if (armJoints == 0) {
      return BASE;
    }
    return model.driveOf(link).dof() < 0 ? PALM : armJoints % 2 == 0 ? ACCENT : LIGHT;
  }
}

package prehend.control.task;

import prehend.core.geometry.Transform;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;

/** How far a link's point lies from another link's origin, along an axis of that link. */
final class Offset implements TaskVariable {
  private final int link;
  private final Vec3 point;
  private final int reference;
  private final Vec3 axis;
  private final double[] at = new double[3];
  private final double[] along = new double[3];

  Offset(int link, Vec3 point, int reference, Vec3 axis) {
    this.link = link;
    this.point = point;
    this.reference = reference;
    this.axis = axis.normalized();
  }

  @Override
  public void evaluate(Kinematics kinematics, TaskRows rows) {
    Transform origin = kinematics.worldFromLink(reference);
    kinematics.worldFromLink(link).transform(point, at, 0);
    origin.rotate(axis, along, 0);
    int row =
        rows.add(
            along[0] * (at[0] - origin.x())
                + along[1] * (at[1] - origin.y())
                + along[2] * (at[2] - origin.z()));
    kinematics.addForce(link, at, along[0], along[1], along[2], rows.jacobian(), row);
    kinematics.addForce(reference, at, -along[0], -along[1], -along[2], rows.jacobian(), row);
  }
}

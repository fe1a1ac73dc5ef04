package prehend.control.task;

import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;

/** The cosine between an axis of one link and an axis of another. */
final class Alignment implements TaskVariable {
  private final int link;
  private final Vec3 axis;
  private final int otherLink;
  private final Vec3 otherAxis;
  private final double[] a = new double[3];
  private final double[] b = new double[3];

  Alignment(int link, Vec3 axis, int otherLink, Vec3 otherAxis) {
    this.link = link;
    this.axis = axis.normalized();
    this.otherLink = otherLink;
    this.otherAxis = otherAxis.normalized();
  }

  @Override
  public void evaluate(Kinematics kinematics, TaskRows rows) {
    kinematics.worldFromLink(link).rotate(axis, a, 0);
    kinematics.worldFromLink(otherLink).rotate(otherAxis, b, 0);
    int row = rows.add(a[0] * b[0] + a[1] * b[1] + a[2] * b[2]);
    // d(a·b) = (ω_a − ω_b)·(a × b)
    double x = a[1] * b[2] - a[2] * b[1];
    double y = a[2] * b[0] - a[0] * b[2];
    double z = a[0] * b[1] - a[1] * b[0];
    kinematics.addMoment(link, x, y, z, rows.jacobian(), row);
    kinematics.addMoment(otherLink, -x, -y, -z, rows.jacobian(), row);
  }
}

package prehend.sim.internal;

import org.ode4j.math.DMatrix3C;
import org.ode4j.math.DQuaternion;
import org.ode4j.math.DQuaternionC;
import org.ode4j.math.DVector3C;
import org.ode4j.ode.DBody;
import prehend.core.geometry.Vec3;

/** The two ends of a body's step, with the integration rules of ode4j. */
final class Momentum {
  private final double step;
  private final double[] inertia = new double[9];
  private final DQuaternion turned = new DQuaternion();

  Momentum(double step) {
    this.step = step;
  }

  /** Enters a body's mass in the matrix, and the momentum that it would reach if it were free. */
  void begin(DBody body, int index, TreeMatrix tree, double[] momenta) {
    turnInertia(body.getRotation(), body.getMass().getI());
    double mass = body.getMass().getMass();
    tree.setMass(index, mass, inertia);
    Vec3 x = new Vec3(inertia[0], inertia[1], inertia[2]);
    Vec3 y = new Vec3(inertia[3], inertia[4], inertia[5]);
    Vec3 z = new Vec3(inertia[6], inertia[7], inertia[8]);
    Vec3 spin = vector(body.getAngularVel());
    Vec3 own = new Vec3(x.dot(spin), y.dot(spin), z.dot(spin));
    // The implicit gyroscopic term: solve (I − step [L]×) ω = L by Cramer's rule.
    Vec3 a = x.minus(own.cross(Vec3.UNIT_X).times(step));
    Vec3 b = y.minus(own.cross(Vec3.UNIT_Y).times(step));
    Vec3 c = z.minus(own.cross(Vec3.UNIT_Z).times(step));
    Vec3 next =
        new Vec3(own.dot(b.cross(c)), own.dot(c.cross(a)), own.dot(a.cross(b)))
            .times(1 / a.dot(b.cross(c)));
    int at = 6 * index;
    momenta[at + 3] = x.dot(next);
    momenta[at + 4] = y.dot(next);
    momenta[at + 5] = z.dot(next);
    for (int i = 0; i < 3; i++) {
      momenta[at + i] = mass * body.getLinearVel().get(i) + step * body.getForce().get(i);
      momenta[at + 3 + i] += step * body.getTorque().get(i);
    }
  }

  /** Moves a body at its new velocity, and clears its loads. */
  void end(DBody body, int index, double[] velocities) {
    int at = 6 * index;
    body.setLinearVel(velocities[at], velocities[at + 1], velocities[at + 2]);
    body.setAngularVel(velocities[at + 3], velocities[at + 4], velocities[at + 5]);
    DVector3C p = body.getPosition();
    body.setPosition(
        p.get0() + step * velocities[at],
        p.get1() + step * velocities[at + 1],
        p.get2() + step * velocities[at + 2]);
    double x = step / 2 * velocities[at + 3];
    double y = step / 2 * velocities[at + 4];
    double z = step / 2 * velocities[at + 5];
    DQuaternionC q = body.getQuaternion();
    turned.set(
        q.get0() - x * q.get1() - y * q.get2() - z * q.get3(),
        q.get1() + x * q.get0() + y * q.get3() - z * q.get2(),
        q.get2() - x * q.get3() + y * q.get0() + z * q.get1(),
        q.get3() + x * q.get2() - y * q.get1() + z * q.get0());
    body.setQuaternion(turned);
    body.setForce(0, 0, 0);
    body.setTorque(0, 0, 0);
  }

  /** R I Rᵀ. */
  private void turnInertia(DMatrix3C r, DMatrix3C local) {
    for (int i = 0; i < 3; i++) {
      double r0 = r.get(i, 0);
      double r1 = r.get(i, 1);
      double r2 = r.get(i, 2);
      double a = r0 * local.get00() + r1 * local.get10() + r2 * local.get20();
      double b = r0 * local.get01() + r1 * local.get11() + r2 * local.get21();
      double c = r0 * local.get02() + r1 * local.get12() + r2 * local.get22();
      inertia[3 * i] = a * r.get00() + b * r.get01() + c * r.get02();
      inertia[3 * i + 1] = a * r.get10() + b * r.get11() + c * r.get12();
      inertia[3 * i + 2] = a * r.get20() + b * r.get21() + c * r.get22();
    }
  }

  private static Vec3 vector(DVector3C v) {
    return new Vec3(v.get0(), v.get1(), v.get2());
  }
}

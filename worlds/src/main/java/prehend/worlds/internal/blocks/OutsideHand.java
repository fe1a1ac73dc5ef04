package prehend.worlds.internal.blocks;

import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.sim.Body;

/** Someone's hand, as a damped spring that bears a body's weight and draws it along a route. */
final class OutsideHand {
  /** Of the critically damped spring [rad/s]. */
  private static final double FREQUENCY = 25;

  private static final double LINGER_SECONDS = 0.3;

  private final Body body;
  private final Route route;
  private final Rotation orientation;
  private final double inertia;
  private final double start;

  /** The width [m] gives the body's rough moment of inertia; the start is the time now [s]. */
  OutsideHand(Body body, double width, Route route, double start) {
    this.body = body;
    this.route = route;
    this.orientation = body.pose().orientation();
    this.inertia = body.mass() * width * width / 8;
    this.start = start;
  }

  /** Adds the forces of the next physics step, unless it has arrived and let go. */
  void pull(double time) {
    if (time - start > route.duration() + LINGER_SECONDS) {
      return;
    }
    Vec3 centre = body.centreOfMass();
    Vec3 acceleration = spring(route.at(time - start).minus(centre), body.velocity());
    body.addForce(acceleration.plus(new Vec3(0, 0, Kinematics.GRAVITY)).times(body.mass()), centre);
    Vec3 twist = orientation.times(body.pose().orientation().inverse()).toVector();
    body.addTorque(spring(twist, body.angularVelocity()).times(inertia));
  }

  private static Vec3 spring(Vec3 error, Vec3 velocity) {
    return error.times(FREQUENCY * FREQUENCY).minus(velocity.times(2 * FREQUENCY));
  }
}

package prehend.sim;

import prehend.core.geometry.Vec3;

/**
 * A point at which one body presses on another. All vectors are in the world frame.
 *
 * @param normal points from the first body into the second
 * @param force on the second body, friction included [N]
 * @param slipSpeed how fast the surfaces slide over each other [m/s]
 */
public record Contact(
    Body first, Body second, Vec3 point, Vec3 normal, Vec3 force, double slipSpeed) {
  /** The part of the force along the normal [N]. */
  public double normalForce() {
    return force.dot(normal);
  }

  Contact reversed() {
    return new Contact(second, first, point, normal.times(-1), force.times(-1), slipSpeed);
  }
}

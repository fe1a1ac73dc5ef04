package prehend.sim;

/**
 * How a body's surface behaves in contact.
 *
 * @param stiffness of each contact point [N/m]
 * @param rollingResistance the lever at which the normal force resists rolling and spinning [m]
 */
record Surface(double friction, double stiffness, double rollingResistance) {
  static final double HARD = 1e5;

  /** A tactile pad's rubber yields enough to bear along a whole line when slightly tilted. */
  static final double RUBBER = 5e3;

  /** The contact between this surface and another. */
  Surface against(Surface other) {
    return new Surface(
        Math.sqrt(friction * other.friction),
        Math.min(stiffness, other.stiffness),
        Math.max(rollingResistance, other.rollingResistance));
  }
}

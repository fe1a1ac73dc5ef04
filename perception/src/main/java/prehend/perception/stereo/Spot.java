package prehend.perception.stereo;

import prehend.core.geometry.Vec3;

/**
 * A point on an object's surface, with its brightness in sharp and in blurred pictures.
 *
 * @param side spots of one side face nearly the same way, so they get the same light
 */
record Spot(Vec3 point, Vec3 normal, int side, double sharp, double blurred) {
  static final int SIDES = 27;

  /** Divides a circle into eight equal parts. */
  private static final double SLANT = Math.sin(Math.PI / 8);

  static Spot of(Vec3 point, Vec3 normal, double sharp, double blurred) {
    int side = 9 * third(normal.x()) + 3 * third(normal.y()) + third(normal.z());
    return new Spot(point, normal, side, sharp, blurred);
  }

  private static int third(double coordinate) {
    return coordinate < -SLANT ? 0 : coordinate > SLANT ? 2 : 1;
  }
}

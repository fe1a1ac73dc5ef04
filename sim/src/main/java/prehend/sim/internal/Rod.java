package prehend.sim.internal;

import java.util.List;
import prehend.core.geometry.Vec3;

/** A capsule, or a sphere if its length is 0. */
final class Rod extends Convex {
  private final Vec3 top;
  private final Vec3 bottom;

  Rod(double radius, double halfLength) {
    super(new Vec3(radius, radius, radius + halfLength), radius);
    top = new Vec3(0, 0, halfLength);
    bottom = top.times(-1);
  }

  @Override
  Vec3 localSupport(Vec3 direction) {
    return direction.z() < 0 ? bottom : top;
  }

  @Override
  Feature feature(Vec3 direction, Vec3 neighbour) {
    return new Feature(
        top.z() == 0 ? List.of(centre()) : List.of(pointToWorld(bottom), pointToWorld(top)),
        Vec3.ZERO);
  }

  @Override
  Vec3 faceNormal(Vec3 direction) {
    return Vec3.ZERO;
  }
}

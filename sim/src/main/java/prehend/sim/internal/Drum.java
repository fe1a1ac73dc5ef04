package prehend.sim.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import prehend.core.geometry.Vec3;

/** A cylinder. Its side is exactly round; only the outline of a flat contact is a polygon. */
final class Drum extends Convex {
  private static final int CORNERS = 16;
  private static final double CAP_COSINE = Math.sqrt(0.5);
  private static final double LEVEL_SINE = 1e-3;
  private static final List<Vec3> CIRCLE =
      IntStream.range(0, CORNERS)
          .mapToDouble(i -> 2 * Math.PI * i / CORNERS)
          .mapToObj(angle -> new Vec3(Math.cos(angle), Math.sin(angle), 0))
          .toList();

  private final double rimRadius;
  private final double halfLength;

  Drum(double rimRadius, double halfLength) {
    super(new Vec3(rimRadius, rimRadius, halfLength), 0);
    this.rimRadius = rimRadius;
    this.halfLength = halfLength;
  }

  @Override
  Vec3 localSupport(Vec3 direction) {
    double across = Math.sqrt(direction.x() * direction.x() + direction.y() * direction.y());
    double scale = across == 0 ? 0 : rimRadius / across;
    return new Vec3(
        scale * direction.x(), scale * direction.y(), Math.copySign(halfLength, direction.z()));
  }

  @Override
  Feature feature(Vec3 direction, Vec3 neighbour) {
    Vec3 local = toLocal(direction);
    if (Math.abs(local.z()) < CAP_COSINE) {
      Vec3 rim = localSupport(local);
      return new Feature(List.of(pointToWorld(rim), pointToWorld(rim.withZ(-rim.z()))), Vec3.ZERO);
    }
    // A corner lies where the load is likely to be: at the lowest point, or under the neighbour.
    Vec3 lean = local.withZ(0);
    if (lean.norm() < LEVEL_SINE) {
      lean = toLocal(neighbour.minus(centre())).withZ(0);
    }
    Vec3 first = toWorld(lean.norm() < LEVEL_SINE * rimRadius ? Vec3.UNIT_X : lean.normalized());
    Vec3 normal = faceNormal(direction);
    Vec3 second = normal.cross(first);
    Vec3 middle = centre().plus(normal.times(halfLength));
    List<Vec3> corners = new ArrayList<>(CORNERS);
    for (Vec3 unit : CIRCLE) {
      corners.add(
          middle.plus(first.times(rimRadius * unit.x())).plus(second.times(rimRadius * unit.y())));
    }
    return new Feature(corners, normal);
  }

  @Override
  Vec3 faceNormal(Vec3 direction) {
    Vec3 axis = toWorld(Vec3.UNIT_Z);
    return axis.times(Math.copySign(1, axis.dot(direction)));
  }
}

package prehend.control.collision;

import prehend.core.geometry.Vec3;

/** The smallest axis-aligned box around everything added to it. */
final class Extent {
  private static final double FAR = Double.POSITIVE_INFINITY;

  private Vec3 low = new Vec3(FAR, FAR, FAR);
  private Vec3 high = low.times(-1);

  void add(Vec3 centre, Vec3 half) {
    Vec3 from = centre.minus(half);
    Vec3 to = centre.plus(half);
    low =
        new Vec3(
            Math.min(low.x(), from.x()), Math.min(low.y(), from.y()), Math.min(low.z(), from.z()));
    high =
        new Vec3(
            Math.max(high.x(), to.x()), Math.max(high.y(), to.y()), Math.max(high.z(), to.z()));
  }

  Vec3 centre() {
    return low.interpolate(high, 0.5);
  }

  Vec3 half() {
    return high.minus(low).times(0.5);
  }

  Vec3 longestAxis() {
    Vec3 half = half();
    if (half.x() >= half.y() && half.x() >= half.z()) {
      return Vec3.UNIT_X;
    }
    return half.y() >= half.z() ? Vec3.UNIT_Y : Vec3.UNIT_Z;
  }
}

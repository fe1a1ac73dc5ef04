package prehend.control.collision;

import prehend.control.collision.Convex.Core;
import prehend.core.geometry.Transform;

/** A {@link Bound} where it now is in the world. It is moved only when a query reaches it. */
final class Volume {
  final Core core;
  final double skin;
  final double reach;
  final double halfZ;
  final int solid;
  final Volume[] children;
  final Vector centre = new Vector();
  final Vector axisZ = new Vector();

  private final Vector axisX = new Vector();
  private final Vector axisY = new Vector();
  private final double halfX;
  private final double halfY;
  private final HullGraph hull;
  private final Transform bodyFromCore;
  private long placedAt;

  /** A fixed volume is in place from the start. */
  Volume(Bound bound, boolean fixed) {
    Convex convex = bound.convex();
    core = convex.core();
    skin = convex.skin();
    reach = convex.reach();
    halfX = convex.halfX();
    halfY = convex.halfY();
    halfZ = convex.halfZ();
    hull = convex.hull();
    solid = bound.solid();
    bodyFromCore = bound.bodyFromCore();
    children = new Volume[bound.children().size()];
    for (int i = 0; i < children.length; i++) {
      children[i] = new Volume(bound.children().get(i), fixed);
    }
    if (fixed) {
      place(new Transform(), Long.MAX_VALUE);
    }
  }

  boolean isLeaf() {
    return solid >= 0;
  }

  /** Follows its body, unless it has done so for this posture. Postures count up from 1. */
  void place(Transform worldFromBody, long posture) {
    if (placedAt >= posture) {
      return;
    }
    placedAt = posture;
    double x = bodyFromCore.x();
    double y = bodyFromCore.y();
    double z = bodyFromCore.z();
    centre.set(
        worldFromBody.x() + worldFromBody.rotated(0, x, y, z),
        worldFromBody.y() + worldFromBody.rotated(1, x, y, z),
        worldFromBody.z() + worldFromBody.rotated(2, x, y, z));
    if (core != Core.POINT) {
      turn(worldFromBody, 0, axisX);
      turn(worldFromBody, 1, axisY);
      turn(worldFromBody, 2, axisZ);
    }
  }

  /** At most the signed distance of the two; exact for a sphere and any shape but a hull. */
  static double gap(Volume a, Volume b) {
    boolean ballForA = a.core == Core.POINT || (b.core != Core.POINT && a.reach < b.reach);
    return ballForA ? b.distanceTo(a.centre) - a.reach : a.distanceTo(b.centre) - b.reach;
  }

  /** Overwrites {@code out} with the core's farthest point along {@code sign * direction}. */
  void support(Vector direction, double sign, Vector out) {
    if (core == Core.POINT) {
      out.set(centre);
      return;
    }
    double x = sign * direction.dot(axisX);
    double y = sign * direction.dot(axisY);
    double z = sign * direction.dot(axisZ);
    if (core == Core.HULL) {
      int vertex = hull.farthest(x, y, z);
      toWorld(
          hull.coordinate(vertex, 0), hull.coordinate(vertex, 1), hull.coordinate(vertex, 2), out);
    } else if (core == Core.CYLINDER) {
      double radial = Math.sqrt(x * x + y * y);
      double scale = radial > 0 ? halfX / radial : 0;
      toWorld(scale * x, scale * y, Math.copySign(halfZ, z), out);
    } else {
      toWorld(Math.copySign(halfX, x), Math.copySign(halfY, y), Math.copySign(halfZ, z), out);
    }
    out.setSum(out, 1, centre);
  }

  /** The signed distance of a point from the surface. A hull answers for the box around it. */
  double distanceTo(Vector point) {
    double dx = point.x - centre.x;
    double dy = point.y - centre.y;
    double dz = point.z - centre.z;
    if (core == Core.POINT) {
      return Math.sqrt(dx * dx + dy * dy + dz * dz) - skin;
    }
    double x = axisX.x * dx + axisX.y * dy + axisX.z * dz;
    double y = axisY.x * dx + axisY.y * dy + axisY.z * dz;
    double overZ = Math.abs(axisZ.x * dx + axisZ.y * dy + axisZ.z * dz) - halfZ;
    boolean round = core == Core.CYLINDER;
    double overX = (round ? Math.sqrt(x * x + y * y) : Math.abs(x)) - halfX;
    double overY = round ? -reach : Math.abs(y) - halfY;
    double outX = positivePart(overX);
    double outY = positivePart(overY);
    double outZ = positivePart(overZ);
    double squared = outX * outX + outY * outY + outZ * outZ;
    return (squared > 0 ? Math.sqrt(squared) : Math.max(overX, Math.max(overY, overZ))) - skin;
  }

  /** Overwrites {@code out} with the direction in which {@link #distanceTo} grows at a point. */
  void outward(Vector point, Vector out) {
    out.setDifference(point, centre);
    if (core != Core.POINT) {
      double x = out.dot(axisX);
      double y = out.dot(axisY);
      double z = out.dot(axisZ);
      if (core == Core.CYLINDER) {
        outOfCylinder(x, y, z, out);
      } else {
        outOfBox(x, y, z, out);
      }
    }
    if (out.normalize() == 0) {
      out.setPerpendicular(axisZ);
    }
  }

  private void outOfCylinder(double x, double y, double z, Vector out) {
    double radial = Math.sqrt(x * x + y * y);
    double overSide = radial - halfX;
    double overEnd = Math.abs(z) - halfZ;
    boolean inside = overSide <= 0 && overEnd <= 0;
    double side = inside ? indicator(overSide >= overEnd) : positivePart(overSide);
    double end = inside ? 1 - side : positivePart(overEnd);
    double scale = radial > 0 ? side / radial : 0;
    toWorld(scale * x, scale * y, Math.copySign(end, z), out);
  }

  private void outOfBox(double x, double y, double z, Vector out) {
    double overX = Math.abs(x) - halfX;
    double overY = Math.abs(y) - halfY;
    double overZ = Math.abs(z) - halfZ;
    double most = Math.max(overX, Math.max(overY, overZ));
    double outX = most > 0 ? positivePart(overX) : indicator(overX == most);
    double outY = most > 0 ? positivePart(overY) : indicator(overY == most && outX == 0);
    double outZ = most > 0 ? positivePart(overZ) : 1 - outX - outY;
    toWorld(Math.copySign(outX, x), Math.copySign(outY, y), Math.copySign(outZ, z), out);
  }

  private void toWorld(double x, double y, double z, Vector out) {
    out.set(
        x * axisX.x + y * axisY.x + z * axisZ.x,
        x * axisX.y + y * axisY.y + z * axisZ.y,
        x * axisX.z + y * axisY.z + z * axisZ.z);
  }

  private void turn(Transform worldFromBody, int column, Vector axis) {
    double x = bodyFromCore.rotation(0, column);
    double y = bodyFromCore.rotation(1, column);
    double z = bodyFromCore.rotation(2, column);
    axis.set(
        worldFromBody.rotated(0, x, y, z),
        worldFromBody.rotated(1, x, y, z),
        worldFromBody.rotated(2, x, y, z));
  }

  /** Free of branches, which the processor would guess wrong half of the time. */
  private static double positivePart(double value) {
    return 0.5 * (value + Math.abs(value));
  }

  private static double indicator(boolean condition) {
    return condition ? 1 : 0;
  }
}

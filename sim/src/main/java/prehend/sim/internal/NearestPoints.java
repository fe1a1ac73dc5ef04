package prehend.sim.internal;

import prehend.core.geometry.Vec3;

/** The Gilbert–Johnson–Keerthi search for the nearest points of two cores that lie apart. */
final class NearestPoints {
  private static final int MOST_ITERATIONS = 40;
  private static final double TOLERANCE = 1e-9;

  /** A point of b − a, with the point of a that gave it. */
  record Vertex(Vec3 offset, Vec3 onFirst) {
    Vertex toward(Vertex other, double fraction) {
      return new Vertex(
          offset.interpolate(other.offset, fraction), onFirst.interpolate(other.onFirst, fraction));
    }
  }

  private record Simplex(Vertex nearest, Vertex[] corners) {
    double squaredDistance() {
      return nearest.offset.dot(nearest.offset);
    }

    Simplex orNearer(Simplex other) {
      return other.squaredDistance() < squaredDistance() ? other : this;
    }
  }

  private NearestPoints() {}

  /** The shortest way from a to b, with b moved by a shift. If they overlap it is only a guess. */
  static Vertex between(Convex a, Convex b, Vec3 shift, Vec3 guess) {
    Vertex start = vertex(a, b, shift, guess);
    Simplex simplex = new Simplex(start, new Vertex[] {start});
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      Vec3 offset = simplex.nearest.offset;
      Vertex next = vertex(a, b, shift, offset);
      if (offset.dot(offset.minus(next.offset)) <= TOLERANCE * offset.norm()) {
        break;
      }
      Simplex grown = grow(simplex, next);
      if (grown.squaredDistance() >= simplex.squaredDistance()) {
        break;
      }
      simplex = grown;
    }
    return simplex.nearest;
  }

  private static Vertex vertex(Convex a, Convex b, Vec3 shift, Vec3 direction) {
    Vec3 onFirst = a.support(direction);
    return new Vertex(b.support(direction.times(-1)).plus(shift).minus(onFirst), onFirst);
  }

  private static Simplex grow(Simplex simplex, Vertex next) {
    Simplex best = new Simplex(next, new Vertex[] {next});
    Vertex[] old = simplex.corners;
    for (int i = 0; i < old.length; i++) {
      best = orEdge(best, next, old[i]);
      for (int j = 0; j < i; j++) {
        best = orTriangle(best, next, old[i], old[j]);
      }
    }
    return best;
  }

  private static Simplex orEdge(Simplex best, Vertex p, Vertex q) {
    Vec3 edge = q.offset.minus(p.offset);
    double t = -p.offset.dot(edge) / edge.dot(edge);
    return t > 0 && t < 1 ? best.orNearer(new Simplex(p.toward(q, t), new Vertex[] {p, q})) : best;
  }

  private static Simplex orTriangle(Simplex best, Vertex p, Vertex q, Vertex r) {
    Vec3 u = q.offset.minus(p.offset);
    Vec3 v = r.offset.minus(p.offset);
    Vec3 normal = u.cross(v);
    double area = normal.dot(normal);
    double s = v.cross(p.offset).dot(normal) / area;
    double t = p.offset.cross(u).dot(normal) / area;
    if (s > 0 && t > 0 && s + t < 1) {
      Vertex nearest = p.toward(q.toward(r, t / (s + t)), s + t);
      return best.orNearer(new Simplex(nearest, new Vertex[] {p, q, r}));
    }
    return best;
  }
}

package prehend.sim.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;

/** A box or a hull. */
final class Polytope extends Convex {
  /** Vertices this near a face's plane belong to it, whichever triangles they came from [m]. */
  private static final double FLATNESS = 1e-6;

  static final List<Vec3> AXES =
      List.of(
          Vec3.UNIT_Z,
          Vec3.UNIT_X,
          Vec3.UNIT_Y,
          new Vec3(0, 0, -1),
          new Vec3(-1, 0, 0),
          new Vec3(0, -1, 0));

  private final Vec3[] vertices;
  private final Vec3[] normals;
  private final Vec3 middle;
  private final Map<Vec3, List<Vec3>> outlines = new HashMap<>();

  private Polytope(Vec3[] vertices, List<Vec3> normals) {
    super(corner(vertices, 1).minus(corner(vertices, -1)).times(0.5), 0);
    this.vertices = vertices;
    this.normals = normals.toArray(Vec3[]::new);
    this.middle = corner(vertices, 1).interpolate(corner(vertices, -1), 0.5);
  }

  static Polytope ofBox(Shape.Box box) {
    Vec3[] vertices = new Vec3[8];
    Arrays.setAll(
        vertices,
        i ->
            new Vec3(
                box.sizeX() * ((i & 1) - 0.5),
                box.sizeY() * (((i >> 1) & 1) - 0.5),
                box.sizeZ() * ((i >> 2) - 0.5)));
    return new Polytope(vertices, AXES);
  }

  static Polytope ofHull(Shape.Hull hull) {
    Vec3[] v = hull.vertices().toArray(Vec3[]::new);
    return new Polytope(
        v,
        hull.faces().stream()
            .map(f -> v[f.b()].minus(v[f.a()]).cross(v[f.c()].minus(v[f.a()])).normalized())
            .toList());
  }

  @Override
  Vec3 localCentre() {
    return middle;
  }

  @Override
  Vec3 localSupport(Vec3 direction) {
    return farthest(vertices, direction);
  }

  @Override
  Feature feature(Vec3 direction, Vec3 neighbour) {
    Vec3 normal = farthest(normals, toLocal(direction));
    List<Vec3> outline = outlines.computeIfAbsent(normal, this::outline);
    List<Vec3> corners = new ArrayList<>(outline.size());
    for (Vec3 corner : outline) {
      corners.add(pointToWorld(corner));
    }
    return new Feature(corners, toWorld(normal));
  }

  @Override
  Vec3 faceNormal(Vec3 direction) {
    return toWorld(farthest(normals, toLocal(direction)));
  }

  private List<Vec3> outline(Vec3 normal) {
    double height = localSupport(normal).dot(normal) - FLATNESS;
    List<Vec3> corners = Arrays.stream(vertices).filter(v -> v.dot(normal) >= height).toList();
    Vec3 centre = corners.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / corners.size());
    Vec3 u = corners.get(0).minus(centre);
    Vec3 v = normal.cross(u);
    return corners.stream()
        .sorted(
            Comparator.comparingDouble(
                p -> Math.atan2(p.minus(centre).dot(v), p.minus(centre).dot(u))))
        .toList();
  }

  private static Vec3 corner(Vec3[] vertices, int sign) {
    return new Vec3(
        farthest(vertices, Vec3.UNIT_X.times(sign)).x(),
        farthest(vertices, Vec3.UNIT_Y.times(sign)).y(),
        farthest(vertices, Vec3.UNIT_Z.times(sign)).z());
  }

  private static Vec3 farthest(Vec3[] points, Vec3 direction) {
    Vec3 best = points[0];
    double most = Double.NEGATIVE_INFINITY;
    for (Vec3 point : points) {
      double along = point.dot(direction);
      if (along > most) {
        most = along;
        best = point;
      }
    }
    return best;
  }
}

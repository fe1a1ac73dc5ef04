package prehend.viewer.internal;

import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;

/** The triangles and normals of some solids, in their owner's frame. */
final class Surfaces {
  private static final int SECTORS = 36;
  private static final int RINGS = 9;

  /**
   * Edges are cut off by this much, so that they catch the light and stacks show their seams [m].
   */
  private static final double BEVEL = 0.0015;

  private final List<Vec3> points = new ArrayList<>();
  private final List<Vec3> normals = new ArrayList<>();
  private Pose ownerFromShape = Pose.IDENTITY;

  /** A circle about z, where the surface's normal rises above the horizontal by a slope [rad]. */
  private record Ring(double radius, double z, double slope) {}

  Surfaces(List<Solid> solids) {
    for (Solid solid : solids) {
      ownerFromShape = solid.ownerFromShape();
      add(solid.shape());
    }
  }

  /** Three in a row are a triangle, anticlockwise from outside. */
  List<Vec3> points() {
    return points;
  }

  Mesh mesh() {
    Mesh mesh = new Mesh();
    mesh.setBuffer(VertexBuffer.Type.Position, 3, floats(points));
    mesh.setBuffer(VertexBuffer.Type.Normal, 3, floats(normals));
    mesh.updateBound();
    return mesh;
  }

  private void add(Shape shape) {
    if (shape instanceof Shape.Box box) {
      box(new Vec3(box.sizeX(), box.sizeY(), box.sizeZ()).times(0.5));
    } else if (shape instanceof Shape.Sphere ball) {
      rounded(ball.radius(), ball.radius(), ball.radius(), RINGS);
    } else if (shape instanceof Shape.Capsule rod) {
      rounded(rod.radius(), rod.length() / 2 + rod.radius(), rod.radius(), RINGS);
    } else if (shape instanceof Shape.Cylinder drum) {
      double bevel = Math.min(BEVEL, Math.min(drum.radius(), drum.length()) / 4);
      rounded(drum.radius(), drum.length() / 2, bevel, 1);
    } else {
      List<Vec3> corners = ((Shape.Hull) shape).vertices();
      for (Shape.Hull.Triangle face : ((Shape.Hull) shape).faces()) {
        flat(corners.get(face.a()), corners.get(face.b()), corners.get(face.c()));
      }
    }
  }

  /** Each corner has three points, one on each of its faces; all else lies between these. */
  private void box(Vec3 half) {
    double bevel = Math.min(BEVEL, Math.min(half.x(), Math.min(half.y(), half.z())) / 2);
    List<Vec3> axes = List.of(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z);
    for (int octant = 0; octant < 8; octant++) {
      Vec3[] out = new Vec3[3];
      Vec3[] inner = new Vec3[3];
      for (int i = 0; i < 3; i++) {
        out[i] = axes.get(i).times((octant >> i & 1) == 0 ? 1 : -1);
        inner[i] = out[i].times(half.dot(axes.get(i)) - bevel);
      }
      Vec3 corner = inner[0].plus(inner[1]).plus(inner[2]);
      Vec3[] onFace = Arrays.stream(out).map(n -> corner.plus(n.times(bevel))).toArray(Vec3[]::new);
      outwards(onFace[0], onFace[1], onFace[2]);
      for (int i = 0; i < 3; i++) {
        Vec3 along = inner[(i + 1) % 3];
        Vec3 across = inner[(i + 2) % 3];
        Vec3 next = onFace[(i + 1) % 3];
        outwards(
            onFace[i],
            onFace[i].minus(along),
            onFace[i].minus(along).minus(across),
            onFace[i].minus(across));
        outwards(onFace[i], next, next.minus(across), onFace[i].minus(across));
      }
    }
  }

  /** A flat polygon of a shape that is convex about the origin. */
  private void outwards(Vec3... polygon) {
    for (int i = 2; i < polygon.length; i++) {
      Vec3 a = polygon[0];
      boolean inOrder = polygon[i - 1].minus(a).cross(polygon[i].minus(a)).dot(a) > 0;
      flat(a, polygon[inOrder ? i - 1 : i], polygon[inOrder ? i : i - 1]);
    }
  }

  /** A cylinder whose rims are quarter circles of a radius, each in some steps. */
  private void rounded(double radius, double halfLength, double rim, int steps) {
    List<Ring> rings = new ArrayList<>(List.of(new Ring(0, -halfLength, -Math.PI / 2)));
    for (int end = -1; end <= 1; end += 2) {
      for (int step = 0; step <= steps; step++) {
        double slope = Math.PI / 2 * (end < 0 ? step - steps : step) / steps;
        double z = end * (halfLength - rim) + rim * Math.sin(slope);
        rings.add(new Ring(radius - rim + rim * Math.cos(slope), z, slope));
      }
    }
    rings.add(new Ring(0, halfLength, Math.PI / 2));
    for (int i = 1; i < rings.size(); i++) {
      for (int sector = 0; sector < SECTORS; sector++) {
        on(rings.get(i - 1), sector);
        on(rings.get(i - 1), sector + 1);
        on(rings.get(i), sector + 1);
        on(rings.get(i - 1), sector);
        on(rings.get(i), sector + 1);
        on(rings.get(i), sector);
      }
    }
  }

  private void on(Ring ring, int sector) {
    double angle = 2 * Math.PI * (sector % SECTORS) / SECTORS;
    Vec3 radial = new Vec3(Math.cos(angle), Math.sin(angle), 0);
    vertex(
        radial.times(ring.radius).withZ(ring.z),
        radial.times(Math.cos(ring.slope)).withZ(Math.sin(ring.slope)));
  }

  private void flat(Vec3 a, Vec3 b, Vec3 c) {
    Vec3 normal = b.minus(a).cross(c.minus(a)).normalized();
    List.of(a, b, c).forEach(point -> vertex(point, normal));
  }

  private void vertex(Vec3 point, Vec3 normal) {
    points.add(ownerFromShape.transform(point));
    normals.add(ownerFromShape.orientation().rotate(normal));
  }

  private static float[] floats(List<Vec3> vectors) {
    float[] values = new float[3 * vectors.size()];
    for (int i = 0; i < vectors.size(); i++) {
      values[3 * i] = (float) vectors.get(i).x();
      values[3 * i + 1] = (float) vectors.get(i).y();
      values[3 * i + 2] = (float) vectors.get(i).z();
    }
    return values;
  }
}

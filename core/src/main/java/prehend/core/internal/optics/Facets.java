package prehend.core.internal.optics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;

/** A hull, by the planes of its faces. */
final class Facets implements Skin {
  /** A bundle of more faces than this is split in two. */
  private static final int LEAF = 16;

  /** A point less than this [m] beneath a face lies on it, as far as a picture can tell. */
  private static final double ON_FACE = 2e-5;

  /** For each face its outward normal, then its distance from the origin. */
  private final double[] planes;

  private final Bundle root;

  private record Face(Vec3 normal, Vec3 corner) {}

  /**
   * The faces from {@code from} to {@code to}, whose normals lie within {@code spread} of an axis
   * and which an anchor is outside of by at most {@code slack}. That bounds any point's height.
   */
  private record Bundle(
      int from,
      int to,
      Vec3 axis,
      double spread,
      Vec3 anchor,
      double slack,
      @Nullable Bundle first,
      @Nullable Bundle second) {
    double bound(double x, double y, double z) {
      double dx = x - anchor.x();
      double dy = y - anchor.y();
      double dz = z - anchor.z();
      double along = axis.x() * dx + axis.y() * dy + axis.z() * dz;
      return slack + along + spread * Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
  }

  Facets(Shape.Hull hull) {
    List<Face> faces = new ArrayList<>();
    for (Shape.Hull.Triangle face : hull.faces()) {
      Vec3 corner = hull.vertices().get(face.a());
      Vec3 edge = hull.vertices().get(face.b()).minus(corner);
      faces.add(
          new Face(edge.cross(hull.vertices().get(face.c()).minus(corner)).normalized(), corner));
    }
    root = bundle(faces, 0, faces.size());
    planes = new double[4 * faces.size()];
    for (int i = 0; i < faces.size(); i++) {
      faces.get(i).normal.copyTo(planes, 4 * i);
      planes[4 * i + 3] = faces.get(i).normal.dot(faces.get(i).corner);
    }
  }

  @Override
  public double entry(double ox, double oy, double oz, double dx, double dy, double dz) {
    double entry = 0;
    double exit = MISS;
    for (int at = 0; at < planes.length && entry <= exit; at += 4) {
      double height = along(at, ox, oy, oz) - planes[at + 3];
      double climb = along(at, dx, dy, dz);
      if (climb < 0) {
        entry = Math.max(entry, -height / climb);
      } else if (height > 0) {
        return MISS;
      } else if (climb > 0) {
        exit = Math.min(exit, -height / climb);
      }
    }
    return Skin.ahead(entry, exit);
  }

  @Override
  public double height(double x, double y, double z, double[] normal) {
    return highest(root, x, y, z, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, normal);
  }

  /**
   * The first face that the point is not beneath will do, which spares the proof that it is best.
   */
  @Override
  public double roughHeight(double x, double y, double z, double[] normal) {
    double height = highest(root, x, y, z, -ON_FACE, -ON_FACE, normal);
    return height > -ON_FACE ? height : height(x, y, z, normal);
  }

  /** Raises the greatest height so far until it passes enough, and skips bundles that cannot. */
  private double highest(
      Bundle bundle, double x, double y, double z, double soFar, double enough, double[] normal) {
    double most = soFar;
    if (bundle.first == null || bundle.second == null) {
      for (int at = 4 * bundle.from; at < 4 * bundle.to; at += 4) {
        double height = along(at, x, y, z) - planes[at + 3];
        if (height > most) {
          most = Skin.face(height, planes[at], planes[at + 1], planes[at + 2], normal);
        }
      }
      return most;
    }
    double first = bundle.first.bound(x, y, z);
    double second = bundle.second.bound(x, y, z);
    boolean inOrder = first >= second;
    if ((inOrder ? first : second) > most) {
      most = highest(inOrder ? bundle.first : bundle.second, x, y, z, most, enough, normal);
    }
    return most <= enough && (inOrder ? second : first) > most
        ? highest(inOrder ? bundle.second : bundle.first, x, y, z, most, enough, normal)
        : most;
  }

  /** Reorders a run of faces so that each half has the most alike normals. */
  private static Bundle bundle(List<Face> all, int from, int to) {
    List<Face> faces = all.subList(from, to);
    Vec3 axis = mean(faces.stream().map(Face::normal), faces.size());
    Vec3 anchor = mean(faces.stream().map(Face::corner), faces.size());
    Vec3 farthest =
        faces.stream()
            .map(face -> face.normal.minus(axis))
            .max(Comparator.comparingDouble(Vec3::norm))
            .orElse(Vec3.ZERO);
    double slack =
        faces.stream()
            .mapToDouble(face -> face.normal.dot(anchor.minus(face.corner)))
            .max()
            .orElse(0);
    if (faces.size() <= LEAF) {
      return new Bundle(from, to, axis, farthest.norm(), anchor, slack, null, null);
    }
    faces.sort(Comparator.comparingDouble(face -> face.normal.dot(farthest)));
    int middle = (from + to) / 2;
    return new Bundle(
        from,
        to,
        axis,
        farthest.norm(),
        anchor,
        slack,
        bundle(all, from, middle),
        bundle(all, middle, to));
  }

  private static Vec3 mean(Stream<Vec3> vectors, int count) {
    return vectors.reduce(Vec3.ZERO, Vec3::plus).times(1.0 / count);
  }

  private double along(int at, double x, double y, double z) {
    return planes[at] * x + planes[at + 1] * y + planes[at + 2] * z;
  }
}

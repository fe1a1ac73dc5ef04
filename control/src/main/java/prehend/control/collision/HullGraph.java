package prehend.control.collision;

import java.util.Arrays;
import java.util.List;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;

/** Finds a hull's farthest vertex in a direction by climbing along its edges. */
final class HullGraph {
  static final HullGraph NONE = new HullGraph(new Shape.Hull(List.of(), List.of()), Vec3.ZERO);

  /** Up to this many vertices, looking at each is quicker than climbing. */
  private static final int FEW = 20;

  /** Climbs start from the farthest vertex in the nearest of 3 × 3 × 3 directions. */
  private static final int CELLS = 27;

  private final double[] coordinates;
  private final int[][] neighbours;
  private final int[] starts;

  HullGraph(Shape.Hull hull, Vec3 centre) {
    int count = hull.vertices().size();
    coordinates = new double[3 * count];
    for (int vertex = 0; vertex < count; vertex++) {
      hull.vertices().get(vertex).minus(centre).copyTo(coordinates, 3 * vertex);
    }
    neighbours = new int[count][0];
    if (count > FEW) {
      for (Shape.Hull.Triangle face : hull.faces()) {
        link(face.a(), face.b());
        link(face.b(), face.c());
        link(face.c(), face.a());
      }
    }
    boolean climbs = count > FEW && Arrays.stream(neighbours).allMatch(next -> next.length > 0);
    starts = new int[climbs ? CELLS : 0];
    for (int cell = 0; cell < starts.length; cell++) {
      int x = cell / 9 - 1;
      int y = cell / 3 % 3 - 1;
      starts[cell] = scan(x, y, cell % 3 - 1);
    }
  }

  double coordinate(int vertex, int axis) {
    return coordinates[3 * vertex + axis];
  }

  int farthest(double dx, double dy, double dz) {
    if (starts.length == 0) {
      return scan(dx, dy, dz);
    }
    double half = Math.max(Math.abs(dx), Math.max(Math.abs(dy), Math.abs(dz))) / 2;
    int best = starts[9 * third(dx, half) + 3 * third(dy, half) + third(dz, half)];
    double height = height(best, dx, dy, dz);
    for (int from = -1; from != best; ) {
      from = best;
      for (int next : neighbours[from]) {
        double nextHeight = height(next, dx, dy, dz);
        if (nextHeight > height) {
          height = nextHeight;
          best = next;
        }
      }
    }
    return best;
  }

  private int scan(double dx, double dy, double dz) {
    int best = 0;
    double height = Double.NEGATIVE_INFINITY;
    for (int vertex = 0; vertex < neighbours.length; vertex++) {
      double nextHeight = height(vertex, dx, dy, dz);
      if (nextHeight > height) {
        height = nextHeight;
        best = vertex;
      }
    }
    return best;
  }

  private double height(int vertex, double dx, double dy, double dz) {
    int at = 3 * vertex;
    return coordinates[at] * dx + coordinates[at + 1] * dy + coordinates[at + 2] * dz;
  }

  private static int third(double value, double threshold) {
    if (value > threshold) {
      return 2;
    }
    return value < -threshold ? 0 : 1;
  }

  /** The face on an edge's other side adds the way back. */
  private void link(int from, int to) {
    neighbours[from] = Arrays.copyOf(neighbours[from], neighbours[from].length + 1);
    neighbours[from][neighbours[from].length - 1] = to;
  }
}

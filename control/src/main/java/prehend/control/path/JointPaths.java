package prehend.control.path;

import java.util.List;

/** Arithmetic on joint vectors, and on paths of them joined by straight lines. */
public final class JointPaths {
  private JointPaths() {}

  /** The Euclidean length in joint space. */
  public static double length(List<double[]> path) {
    double length = 0;
    for (int i = 1; i < path.size(); i++) {
      length += distance(path.get(i - 1), path.get(i));
    }
    return length;
  }

  /** The joint vector at a share, from 0 to 1, of a path's length. */
  public static double[] at(List<double[]> path, double share) {
    double left = share * length(path);
    for (int i = 1; i < path.size(); i++) {
      double piece = distance(path.get(i - 1), path.get(i));
      if (left < piece && share < 1) {
        return between(path.get(i - 1), path.get(i), Math.max(0, left / piece));
      }
      left -= piece;
    }
    return path.get(path.size() - 1).clone();
  }

  static double distance(double[] from, double[] to) {
    double squared = 0;
    for (int dof = 0; dof < from.length; dof++) {
      squared += (to[dof] - from[dof]) * (to[dof] - from[dof]);
    }
    return Math.sqrt(squared);
  }

  static double[] between(double[] from, double[] to, double share) {
    double[] q = new double[from.length];
    for (int dof = 0; dof < q.length; dof++) {
      q[dof] = from[dof] + share * (to[dof] - from[dof]);
    }
    return q;
  }
}

package prehend.control.path;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import prehend.control.collision.Sweeps;

/**
 * Shortens a path by random shortcuts, each certified. Some straighten all joints between two
 * points and some only a few (Geraerts and Overmars 2007), which removes the needless swings of one
 * joint while another steers around an obstacle.
 */
final class Shortener {
  /** A shortcut must save this much to be worth its corners [rad]. */
  private static final double LEAST_SAVING = 2e-3;

  /** A quick look at this resolution refuses most shortcuts before any is certified [m]. */
  private static final double RESOLUTION = 0.1;

  private final Sweeps sweeps;
  private final int[] dofs;
  private final double graze;
  private final RandomGenerator random;

  Shortener(Sweeps sweeps, int[] dofs, double graze, RandomGenerator random) {
    this.sweeps = sweeps;
    this.dofs = dofs;
    this.graze = graze;
    this.random = random;
  }

  List<double[]> shorten(List<double[]> original, int attempts) {
    List<double[]> path = new ArrayList<>(original);
    dropCorners(path);
    for (int attempt = 1; attempt <= attempts && path.size() > 2; attempt++) {
      tryShortcut(path);
      if (attempt % 20 == 0) {
        dropCorners(path);
      }
    }
    return path;
  }

  private void dropCorners(List<double[]> path) {
    for (int corner = path.size() - 2; corner > 0; corner--) {
      if (isFree(List.of(path.get(corner - 1), path.get(corner + 1)))) {
        path.remove(corner);
      }
    }
  }

  private void tryShortcut(List<double[]> path) {
    int first = random.nextInt(path.size() - 1);
    int second = random.nextInt(path.size() - 2);
    int early = Math.min(first, second);
    int late = Math.max(first, second + 1);
    List<double[]> old = new ArrayList<>(path.subList(early, late + 2));
    int last = old.size() - 1;
    old.set(0, towards(old.get(0), old.get(1)));
    old.set(last, towards(old.get(last), old.get(last - 1)));
    List<double[]> shortcut =
        random.nextInt(3) == 0 ? List.of(old.get(0), old.get(last)) : partlyStraight(old);
    if (JointPaths.length(shortcut) < JointPaths.length(old) - LEAST_SAVING && isFree(shortcut)) {
      int from = shortcut.get(0) == path.get(early) ? 1 : 0;
      int to = shortcut.size() - (old.get(last) == path.get(late + 1) ? 1 : 0);
      path.subList(early + 1, late + 1).clear();
      path.addAll(early + 1, shortcut.subList(from, to));
    }
  }

  /** The corner itself, half of the time, or else a point on the way to its neighbour. */
  private double[] towards(double[] corner, double[] neighbour) {
    return random.nextBoolean()
        ? corner
        : JointPaths.between(corner, neighbour, random.nextDouble());
  }

  private List<double[]> partlyStraight(List<double[]> piece) {
    int dof = dofs[random.nextInt(dofs.length)];
    double[] from = piece.get(0);
    double[] to = piece.get(piece.size() - 1);
    double length = JointPaths.length(piece);
    double covered = 0;
    List<double[]> straighter = new ArrayList<>(piece);
    for (int i = 1; i < piece.size() - 1; i++) {
      covered += JointPaths.distance(piece.get(i - 1), piece.get(i));
      double[] q = piece.get(i).clone();
      q[dof] = from[dof] + covered / length * (to[dof] - from[dof]);
      straighter.set(i, q);
    }
    return straighter;
  }

  private boolean isFree(List<double[]> piece) {
    for (int i = 1; i < piece.size(); i++) {
      if (!sweeps.seemsFree(piece.get(i - 1), piece.get(i), RESOLUTION)) {
        return false;
      }
    }
    for (int i = 1; i < piece.size(); i++) {
      if (!sweeps.isFree(piece.get(i - 1), piece.get(i), graze)) {
        return false;
      }
    }
    return true;
  }
}

package prehend.control.collision;

import java.util.Arrays;
import prehend.core.model.Kinematics;

/**
 * Tests straight lines in joint space along their whole length. One per thread.
 *
 * <p>Where a pair is a distance d apart, it cannot touch before it has travelled d. So a look at
 * the middle of a stretch clears a part of it, and what remains at both ends is looked at in turn,
 * for only those pairs that are still in doubt (Schwarzer, Saha and Latombe 2005). Long stretches
 * come first, which finds a collision early.
 */
public final class Sweeps {
  /** A motion that passes nearer than this to a contact may be refused [m]. */
  public static final double FINEST_GRAZE = 1e-6;

  private static final int FIRST_CAPACITY = 256;

  /** A line that skims a surface for so long that it needs more looks than this is refused. */
  private static final int MOST_LOOKS = 500_000;

  private final Kinematics kinematics;
  private final BroadPhase broad;
  private final TravelBounds bounds;
  private final double[] travel;
  private final double[] posture;

  /** The queue of stretches: the ends of each as shares of the line, and its part of the doubts. */
  private double[] ends = new double[FIRST_CAPACITY];

  private int[] doubtRanges = new int[FIRST_CAPACITY];
  private int[] doubts;
  private int queued;
  private int doubtCount;

  public Sweeps(CollisionScene scene) {
    kinematics = new Kinematics(scene.model());
    broad = new BroadPhase(scene);
    bounds = new TravelBounds(scene);
    travel = new double[scene.clusterPairs().size()];
    posture = new double[scene.model().dofCount()];
    doubts = new int[FIRST_CAPACITY + travel.length];
  }

  /** Whether nothing touches at one joint vector. */
  public boolean isFree(double[] q) {
    kinematics.update(q);
    broad.follow(kinematics);
    return broad.isFree();
  }

  /** True only if nothing touches anywhere on the line, its ends included. */
  public boolean isFree(double[] from, double[] to) {
    return isFree(from, to, FINEST_GRAZE);
  }

  /**
   * As {@link #isFree(double[], double[])}, but it may refuse a line that comes within about {@code
   * graze} [m] of a contact. The work grows with the length that is spent near a contact, divided
   * by the distance from it.
   */
  public boolean isFree(double[] from, double[] to, double graze) {
    if (!(graze > 0)) {
      throw new IllegalArgumentException("graze must be > 0 [m], got " + graze);
    }
    return sweep(from, to, graze, 0);
  }

  /**
   * A quick guess: false only if something touches, but it overlooks what a link passes through in
   * less than {@code resolution} [m] of travel.
   */
  public boolean seemsFree(double[] from, double[] to, double resolution) {
    if (!(resolution > 0)) {
      throw new IllegalArgumentException("resolution must be > 0 [m], got " + resolution);
    }
    return sweep(from, to, 0, resolution);
  }

  private boolean sweep(double[] from, double[] to, double graze, double resolution) {
    bounds.between(from, to, travel);
    for (doubtCount = 0; doubtCount < travel.length; doubtCount++) {
      doubts[doubtCount] = doubtCount;
      if (!Double.isFinite(travel[doubtCount])) {
        return false;
      }
    }
    queued = 0;
    enqueue(0, 1, 0);
    for (int next = 0; next < queued; next += 2) {
      double middle = (ends[next] + ends[next + 1]) / 2;
      for (int dof = 0; dof < posture.length; dof++) {
        posture[dof] = from[dof] + middle * (to[dof] - from[dof]);
      }
      kinematics.update(posture);
      broad.follow(kinematics);
      if (!look(next, graze, resolution) || queued > 2 * MOST_LOOKS) {
        return false;
      }
    }
    return true;
  }

  /** Looks at the middle of a stretch, where the robot now is, and queues what stays in doubt. */
  private boolean look(int stretch, double graze, double resolution) {
    double half = (ends[stretch + 1] - ends[stretch]) / 2;
    double cleared = half;
    int firstDoubt = doubtCount;
    if (doubts.length < doubtCount + travel.length) {
      doubts = Arrays.copyOf(doubts, 2 * doubts.length);
    }
    for (int i = doubtRanges[stretch]; i < doubtRanges[stretch + 1]; i++) {
      int pair = doubts[i];
      double needed = half * travel[pair] <= resolution ? 0 : half * travel[pair];
      double clearance = broad.clearance(pair, needed);
      if (!(clearance > needed)) {
        if (!(clearance > graze)) {
          return false;
        }
        doubts[doubtCount++] = pair;
        cleared = Math.min(cleared, clearance / travel[pair]);
      }
    }
    if (doubtCount > firstDoubt) {
      enqueue(ends[stretch], ends[stretch] + half - cleared, firstDoubt);
      enqueue(ends[stretch + 1] - half + cleared, ends[stretch + 1], firstDoubt);
    }
    return true;
  }

  private void enqueue(double start, double end, int firstDoubt) {
    if (queued == ends.length) {
      ends = Arrays.copyOf(ends, 2 * queued);
      doubtRanges = Arrays.copyOf(doubtRanges, 2 * queued);
    }
    ends[queued] = start;
    doubtRanges[queued++] = firstDoubt;
    ends[queued] = end;
    doubtRanges[queued++] = doubtCount;
  }
}

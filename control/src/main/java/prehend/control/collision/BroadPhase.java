package prehend.control.collision;

import java.util.List;
import java.util.stream.IntStream;
import prehend.core.geometry.Transform;
import prehend.core.model.Kinematics;

/** Walks the trees of two clusters down to the pairs of solids that may be near. One per thread. */
final class BroadPhase {
  /** Once a near pair is known, another is opened only if it may be this much nearer. */
  private static final double WORTH_OPENING = 0.6;

  /** Receives a pair of solids whose bounds are within the margin. */
  interface Visitor {
    void visit(Cluster.Pair clusters, int pair, Volume first, Volume second);
  }

  final NarrowPhase narrow;

  private final Cluster.Pair[] pairs;
  private final Volume[] roots;
  private final int[] links;
  private final int[] sizes;
  private final Transform[] frames;

  /** The pairs of clusters, those that touched most lately first. */
  private final int[] suspects;

  private long posture;
  private int firstCluster;
  private int secondCluster;
  private int firstPair;

  BroadPhase(CollisionScene scene) {
    List<Cluster> clusters = scene.clusters();
    narrow = new NarrowPhase(scene.pairCount());
    pairs = scene.clusterPairs().toArray(Cluster.Pair[]::new);
    roots = clusters.stream().map(c -> new Volume(c.root(), c.link() == 0)).toArray(Volume[]::new);
    links = clusters.stream().mapToInt(Cluster::link).toArray();
    sizes = clusters.stream().mapToInt(cluster -> cluster.owners().size()).toArray();
    suspects = IntStream.range(0, pairs.length).toArray();
    frames = new Transform[roots.length];
  }

  /** Follows the robot to its current posture. */
  void follow(Kinematics kinematics) {
    posture++;
    for (int cluster = 0; cluster < frames.length; cluster++) {
      frames[cluster] = kinematics.worldFromLink(links[cluster]);
    }
  }

  void visitWithin(double margin, Visitor visitor) {
    for (Cluster.Pair pair : pairs) {
      open(pair);
      visit(pair, roots[firstCluster], roots[secondCluster], margin, visitor);
    }
  }

  boolean isFree() {
    for (int rank = 0; rank < suspects.length; rank++) {
      int pair = suspects[rank];
      if (!(clearance(pair, 0) > 0)) {
        System.arraycopy(suspects, 0, suspects, 1, rank);
        suspects[0] = pair;
        return false;
      }
    }
    return true;
  }

  /**
   * A lower bound on the distance of a pair of clusters, positive if they are apart. It is about
   * half of the truth or more, unless it exceeds the cutoff.
   */
  double clearance(int clusterPair, double cutoff) {
    open(pairs[clusterPair]);
    Volume a = roots[firstCluster];
    Volume b = roots[secondCluster];
    double gap = Volume.gap(a, b);
    return gap > cutoff ? gap : clearance(a, b, gap, cutoff);
  }

  private double clearance(Volume a, Volume b, double gap, double cutoff) {
    if (a.isLeaf() && b.isLeaf()) {
      return NarrowPhase.gapIsExact(a, b) ? gap : narrow.clearance(a, b, index(a, b), cutoff);
    }
    boolean splitsA = splitsFirst(a, b);
    Transform frame = frames[splitsA ? firstCluster : secondCluster];
    double least = Double.POSITIVE_INFINITY;
    double wanted = cutoff;
    for (Volume child : (splitsA ? a : b).children) {
      child.place(frame, posture);
      Volume first = splitsA ? child : a;
      Volume second = splitsA ? b : child;
      double bound = Volume.gap(first, second);
      if (!(bound > wanted)) {
        bound = clearance(first, second, bound, wanted);
        if (!(bound > 0)) {
          return bound;
        }
        if (bound <= cutoff && WORTH_OPENING * bound < wanted) {
          wanted = WORTH_OPENING * bound;
        }
      }
      least = bound < least ? bound : least;
    }
    return least;
  }

  private void visit(Cluster.Pair clusters, Volume a, Volume b, double margin, Visitor visitor) {
    if (!(Volume.gap(a, b) < margin)) {
      return;
    }
    if (a.isLeaf() && b.isLeaf()) {
      visitor.visit(clusters, index(a, b), a, b);
      return;
    }
    boolean splitsA = splitsFirst(a, b);
    for (Volume child : (splitsA ? a : b).children) {
      child.place(frames[splitsA ? firstCluster : secondCluster], posture);
      visit(clusters, splitsA ? child : a, splitsA ? b : child, margin, visitor);
    }
  }

  private void open(Cluster.Pair pair) {
    firstCluster = pair.first();
    secondCluster = pair.second();
    firstPair = pair.firstPair();
    roots[firstCluster].place(frames[firstCluster], posture);
    roots[secondCluster].place(frames[secondCluster], posture);
  }

  private int index(Volume a, Volume b) {
    return firstPair + a.solid * sizes[secondCluster] + b.solid;
  }

  private static boolean splitsFirst(Volume a, Volume b) {
    return b.isLeaf() || (!a.isLeaf() && a.reach > b.reach);
  }
}

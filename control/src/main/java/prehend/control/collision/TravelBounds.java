package prehend.control.collision;

import java.util.ArrayList;
import java.util.List;
import prehend.core.geometry.Vec3;
import prehend.core.model.Joint;
import prehend.core.model.RobotModel;

/** Bounds how far two clusters can move towards each other along a straight line in joint space. */
final class TravelBounds {
  /**
   * A joint that moves a cluster.
   *
   * @param arm no point of the cluster is farther from the axis, with sliding joints at 0 [m]
   */
  private record Lever(RobotModel.Drive drive, int link, boolean slides, double arm) {}

  /** For each cluster, from its own joint towards the root. */
  private final Lever[][] levers;

  /** For each cluster, the travel that its first 0, 1, 2 … levers cause. */
  private final double[][] travels;

  private final Cluster.Pair[] pairs;

  /** For each pair, the number of levers that move both clusters alike and so do not count. */
  private final int[] shared;

  TravelBounds(CollisionScene scene) {
    levers = scene.clusters().stream().map(c -> levers(scene.model(), c)).toArray(Lever[][]::new);
    travels = new double[levers.length][];
    for (int cluster = 0; cluster < levers.length; cluster++) {
      travels[cluster] = new double[levers[cluster].length + 1];
    }
    pairs = scene.clusterPairs().toArray(Cluster.Pair[]::new);
    shared = scene.clusterPairs().stream().mapToInt(this::sharedLevers).toArray();
  }

  /** Overwrites {@code byPair} with the bound for each pair of clusters [m]. */
  void between(double[] from, double[] to, double[] byPair) {
    for (int cluster = 0; cluster < levers.length; cluster++) {
      double extension = 0;
      for (int i = 0; i < levers[cluster].length; i++) {
        Lever lever = levers[cluster][i];
        double start = lever.drive.position(from);
        double end = lever.drive.position(to);
        double arm = lever.slides ? 1 : lever.arm + extension;
        travels[cluster][i + 1] = travels[cluster][i] + arm * Math.abs(end - start);
        extension += lever.slides ? Math.max(Math.abs(start), Math.abs(end)) : 0;
      }
    }
    for (int pair = 0; pair < pairs.length; pair++) {
      double[] first = travels[pairs[pair].first()];
      double[] second = travels[pairs[pair].second()];
      byPair[pair] =
          first[first.length - 1 - shared[pair]] + second[second.length - 1 - shared[pair]];
    }
  }

  private int sharedLevers(Cluster.Pair pair) {
    Lever[] a = levers[pair.first()];
    Lever[] b = levers[pair.second()];
    int count = 0;
    while (count < Math.min(a.length, b.length)
        && a[a.length - 1 - count].link == b[b.length - 1 - count].link) {
      count++;
    }
    return count;
  }

  /** Carries a ball around the cluster to the root, growing it to all that each joint sweeps. */
  private static Lever[] levers(RobotModel model, Cluster cluster) {
    List<Lever> levers = new ArrayList<>();
    Vec3 centre = cluster.root().centre();
    double radius = cluster.root().reach();
    for (int link = cluster.link(); link > 0; link = model.parent(link)) {
      Joint joint = model.jointOf(link);
      RobotModel.Drive drive = model.driveOf(link);
      boolean slides = joint.type() == Joint.Type.PRISMATIC;
      if (joint.type() == Joint.Type.REVOLUTE) {
        Vec3 onAxis = joint.axis().times(centre.dot(joint.axis()));
        radius += centre.distanceTo(onAxis);
        centre = onAxis;
      }
      if (joint.type() != Joint.Type.FIXED) {
        levers.add(new Lever(drive, link, slides, radius));
      }
      centre = joint.parentFromChild().transform(centre);
    }
    return levers.toArray(Lever[]::new);
  }
}

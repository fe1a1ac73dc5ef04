package prehend.control.collision;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import prehend.core.model.Kinematics;

/**
 * The pairs of solids that are near each other at one posture. One per thread. It allocates only
 * when it finds more pairs than ever before, and is quickest when one posture is near the last.
 */
public final class Proximities {
  private final List<Cluster> clusters;
  private final BroadPhase broad;
  private final BroadPhase.Visitor collector = this::measure;
  private final List<Found> found = new ArrayList<>();
  private int count;
  private double margin;

  public Proximities(CollisionScene scene) {
    clusters = scene.clusters();
    broad = new BroadPhase(scene);
  }

  /** Finds every pair closer than the margin [m], in a fixed order, and returns their number. */
  public int find(Kinematics kinematics, double margin) {
    this.margin = margin;
    count = 0;
    broad.follow(kinematics);
    broad.visitWithin(margin, collector);
    return count;
  }

  /** Whether nothing touches. It leaves the pairs of the last {@link #find} as they are. */
  public boolean isFree(Kinematics kinematics) {
    broad.follow(kinematics);
    return broad.isFree();
  }

  /** The distance of found pair {@code i} [m]; if negative, the depth of their overlap. */
  public double distance(int i) {
    return get(i).distance;
  }

  /**
   * Adds {@code scale} times the gradient of that distance to the joint vector that starts at
   * {@code offset}. The kinematics must still be at the posture of {@link #find}.
   */
  public void addGradient(int i, Kinematics kinematics, double scale, double[] row, int offset) {
    Found pair = get(i);
    double x = scale * pair.normal.x;
    double y = scale * pair.normal.y;
    double z = scale * pair.normal.z;
    kinematics.addForce(pair.firstLink, pair.point, x, y, z, row, offset);
    kinematics.addForce(pair.secondLink, pair.point, -x, -y, -z, row, offset);
  }

  /** The link or attached object that owns one solid of found pair {@code i}. */
  public String first(int i) {
    return get(i).first;
  }

  /** The owner of the other solid; an obstacle always comes second. */
  public String second(int i) {
    return get(i).second;
  }

  /** An index of found pair {@code i} that is the same at every posture of this scene. */
  int pair(int i) {
    return get(i).index;
  }

  private Found get(int i) {
    return found.get(Objects.checkIndex(i, count));
  }

  private void measure(Cluster.Pair between, int index, Volume a, Volume b) {
    NarrowPhase narrow = broad.narrow;
    double distance = narrow.distance(a, b, index, margin);
    if (distance < margin) {
      if (count == found.size()) {
        found.add(new Found());
      }
      Found pair = found.get(count++);
      Cluster first = clusters.get(between.first());
      Cluster second = clusters.get(between.second());
      pair.index = index;
      pair.distance = distance;
      pair.first = first.owners().get(a.solid);
      pair.second = second.owners().get(b.solid);
      pair.firstLink = first.link();
      pair.secondLink = second.link();
      pair.normal.set(narrow.normal);
      pair.point[0] = narrow.point.x;
      pair.point[1] = narrow.point.y;
      pair.point[2] = narrow.point.z;
    }
  }

  private static final class Found {
    final Vector normal = new Vector();
    final double[] point = new double[3];
    int index;
    double distance;
    String first = "";
    String second = "";
    int firstLink;
    int secondLink;
  }
}

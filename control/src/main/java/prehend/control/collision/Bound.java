package prehend.control.collision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Transform;
import prehend.core.geometry.Vec3;

/**
 * A node in the tree of one rigid body's solids: a solid itself, or a volume around its children.
 * Moving bodies are wrapped in balls, which are cheap to move, and the fixed world in boxes, which
 * fit tables and shelves.
 *
 * @param bodyFromCore never changed
 * @param solid the index of a leaf's solid in its cluster; -1 for a node with children
 */
record Bound(Convex convex, Transform bodyFromCore, int solid, List<Bound> children) {
  private static final int MOST_CHILDREN = 4;

  static Bound leaf(Solid inBody, int index) {
    Convex convex = Convex.of(inBody.shape());
    Pose bodyFromCore = inBody.ownerFromShape().times(Pose.at(convex.centre()));
    return new Bound(convex, Transform.of(bodyFromCore), index, List.of());
  }

  static Bound around(List<Bound> leaves, boolean fixed) {
    if (leaves.size() == 1) {
      return leaves.get(0);
    }
    Extent extent = new Extent();
    leaves.forEach(leaf -> extent.add(leaf.centre(), leaf.halfExtent()));
    Vec3 centre = extent.centre();
    double radius = 0;
    for (Bound leaf : leaves) {
      radius = Math.max(radius, centre.distanceTo(leaf.centre()) + leaf.convex.reach());
    }
    return new Bound(
        fixed ? Convex.box(extent.half()) : Convex.ball(radius),
        Transform.of(Pose.at(centre)),
        -1,
        leaves.size() <= MOST_CHILDREN ? List.copyOf(leaves) : halves(leaves, fixed));
  }

  Vec3 centre() {
    return new Vec3(bodyFromCore.x(), bodyFromCore.y(), bodyFromCore.z());
  }

  private static List<Bound> halves(List<Bound> leaves, boolean fixed) {
    Extent centres = new Extent();
    leaves.forEach(leaf -> centres.add(leaf.centre(), Vec3.ZERO));
    Vec3 axis = centres.longestAxis();
    List<Bound> sorted = new ArrayList<>(leaves);
    sorted.sort(Comparator.comparingDouble(leaf -> leaf.centre().dot(axis)));
    int middle = sorted.size() / 2;
    return List.of(
        around(sorted.subList(0, middle), fixed),
        around(sorted.subList(middle, sorted.size()), fixed));
  }

  private Vec3 halfExtent() {
    return new Vec3(halfExtent(0), halfExtent(1), halfExtent(2));
  }

  private double halfExtent(int axis) {
    double ofBox =
        Math.abs(bodyFromCore.rotation(axis, 0)) * convex.halfX()
            + Math.abs(bodyFromCore.rotation(axis, 1)) * convex.halfY()
            + Math.abs(bodyFromCore.rotation(axis, 2)) * convex.halfZ();
    return Math.min(ofBox + convex.skin(), convex.reach());
  }
}

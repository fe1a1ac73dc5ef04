package prehend.control.collision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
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
  /** This many solids are not split further. */
  private static final int FEW = 3;

  /** A node above this share of its parent's size seldom saves a test: its children move up. */
  private static final double TIGHT = 0.7;

  private static final int MOST_LIFTED = 6;

  static Bound leaf(Solid inBody, int index) {
    Convex convex = Convex.of(inBody.shape());
    Pose bodyFromCore = inBody.ownerFromShape().times(Pose.at(convex.centre()));
    return new Bound(convex, Transform.of(bodyFromCore), index, List.of());
  }

  static Bound around(List<Bound> leaves, boolean fixed) {
    if (leaves.size() == 1) {
      return leaves.get(0);
    }
    // The boards of a shelf or a bin share their axes, so a box along the largest one fits them.
    Bound largest = Collections.max(leaves, Comparator.comparingDouble(Bound::reach));
    Rotation axes = largest.bodyFromCore.toPose().orientation();
    Rotation back = axes.inverse();
    Transform turned = Transform.of(new Pose(Vec3.ZERO, back));
    Transform boxFromCore = new Transform();
    Extent extent = new Extent();
    for (Bound leaf : leaves) {
      boxFromCore.setProduct(turned, leaf.bodyFromCore);
      extent.add(back.rotate(leaf.centre()), leaf.halfExtent(boxFromCore));
    }
    Vec3 centre = axes.rotate(extent.centre());
    double radius = 0;
    for (Bound leaf : leaves) {
      radius = Math.max(radius, centre.distanceTo(leaf.centre()) + leaf.reach());
    }
    Convex volume = fixed ? Convex.box(extent.half()) : Convex.ball(radius);
    List<Bound> children = new ArrayList<>();
    for (Bound part : leaves.size() <= FEW ? leaves : halves(leaves, fixed)) {
      boolean loose = !part.children.isEmpty() && part.reach() > TIGHT * volume.reach();
      children.addAll(loose && part.children.size() <= MOST_LIFTED ? part.children : List.of(part));
    }
    return new Bound(volume, Transform.of(new Pose(centre, axes)), -1, List.copyOf(children));
  }

  double reach() {
    return convex.reach();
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

  private Vec3 halfExtent(Transform boxFromCore) {
    return new Vec3(
        halfExtent(boxFromCore, 0), halfExtent(boxFromCore, 1), halfExtent(boxFromCore, 2));
  }

  private double halfExtent(Transform boxFromCore, int axis) {
    double ofBox =
        Math.abs(boxFromCore.rotation(axis, 0)) * convex.halfX()
            + Math.abs(boxFromCore.rotation(axis, 1)) * convex.halfY()
            + Math.abs(boxFromCore.rotation(axis, 2)) * convex.halfZ();
    return Math.min(ofBox + convex.skin(), convex.reach());
  }
}

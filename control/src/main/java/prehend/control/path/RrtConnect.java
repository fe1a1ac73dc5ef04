package prehend.control.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import prehend.control.collision.Sweeps;
import prehend.control.path.Tree.Node;

/**
 * One search by RRT-Connect (Kuffner and LaValle 2000). The smaller tree grows more often, since it
 * is the one caught in clutter. Edges get only a quick look while the trees grow; those of a
 * finished path are certified, and one that fails is cut off. A search that drags on also slides
 * along obstacles.
 */
final class RrtConnect {
  /** The longest edge [rad]. */
  private static final double STEP = 1.5;

  /** What the quick look at an edge may overlook [m]. */
  private static final double RESOLUTION = 0.12;

  /** The share of samples that are drawn around a node rather than from the whole space. */
  private static final double LOCAL_SHARE = 0.4;

  /** The shortest edge to such a sample, as a share of the longest. */
  private static final double SHORTEST = 0.2;

  /** The larger tree gets one sample in this many, in case it is the one that is caught. */
  private static final int LARGER_TREE_EVERY = 20;

  /** After this many samples the way is taken to be narrow, and worth dearer, smaller steps. */
  private static final int PATIENCE = 4000;

  /** The shortest of those steps, as a share of the longest edge. */
  private static final double SHORTEST_SLIDE = 0.02;

  private final Sweeps sweeps;
  private final Retraction retraction;
  private final JointSpace space;
  private final double graze;
  private final RandomGenerator random;
  private final Tree fromStart;
  private final Tree fromGoal;

  RrtConnect(
      Sweeps sweeps,
      Retraction retraction,
      JointSpace space,
      double graze,
      RandomGenerator random) {
    this.sweeps = sweeps;
    this.retraction = retraction;
    this.space = space;
    this.graze = graze;
    this.random = random;
    fromStart = new Tree(space.start(), space.dofs());
    fromGoal = new Tree(space.goal(), space.dofs());
  }

  Optional<List<double[]>> search(int iterations) {
    for (int iteration = 0; iteration < iterations; iteration++) {
      boolean growsStart =
          (fromStart.size() < fromGoal.size()) != (iteration % LARGER_TREE_EVERY == 1);
      Tree grown = growsStart ? fromStart : fromGoal;
      Tree other = growsStart ? fromGoal : fromStart;
      boolean local = random.nextDouble() < LOCAL_SHARE;
      double[] sample;
      double step = STEP;
      if (local) {
        step *= Math.pow(SHORTEST, random.nextDouble());
        // Young nodes are likelier to lie at the tree's edge.
        int index = Math.max(random.nextInt(grown.size()), random.nextInt(grown.size()));
        sample = space.sampleAround(grown.node(index).q, step, random);
      } else {
        sample = space.sample(random);
      }
      Node near = grown.nearest(sample);
      Node tip = extend(grown, near, sample, step);
      if (tip == near && iteration >= PATIENCE) {
        tip = slide(grown, near, sample);
      }
      if (tip != near) {
        Node met = connect(other, tip.q);
        if (met.q == tip.q && certify(grown, tip) && certify(other, met)) {
          return Optional.of(growsStart ? path(tip, met) : path(met, tip));
        }
      }
    }
    return Optional.empty();
  }

  /** The new node one step towards a target, or the same node if the way is blocked. */
  private Node extend(Tree tree, Node from, double[] target, double step) {
    double distance = JointPaths.distance(from.q, target);
    double[] q = distance <= step ? target : JointPaths.between(from.q, target, step / distance);
    return sweeps.isFree(q) && sweeps.seemsFree(from.q, q, RESOLUTION)
        ? tree.add(new Node(q, from))
        : from;
  }

  /** As {@link #extend}, but with a short step that gives way to what it meets. */
  private Node slide(Tree tree, Node from, double[] target) {
    double step = STEP * Math.pow(SHORTEST_SLIDE, random.nextDouble(0.3, 1));
    double[] q =
        JointPaths.between(from.q, target, Math.min(1, step / JointPaths.distance(from.q, target)));
    boolean grows =
        retraction.free(q, space)
            && JointPaths.distance(from.q, q) > step / 2
            && sweeps.seemsFree(from.q, q, RESOLUTION / 4);
    return grows ? tree.add(new Node(q, from)) : from;
  }

  private Node connect(Tree tree, double[] target) {
    Node node = tree.nearest(target);
    while (true) {
      Node next = extend(tree, node, target, STEP);
      if (next == node || next.q == target) {
        return next;
      }
      node = next;
    }
  }

  private boolean certify(Tree tree, Node tip) {
    List<Node> lineage = tip.lineage();
    Collections.reverse(lineage);
    for (Node node : lineage) {
      if (!node.certified && !sweeps.isFree(node.parent.q, node.q, graze)) {
        tree.cut(node);
        return false;
      }
      node.certified = true;
    }
    return true;
  }

  private static List<double[]> path(Node inStartTree, Node inGoalTree) {
    List<double[]> path = new ArrayList<>();
    inStartTree.lineage().forEach(node -> path.add(node.q));
    Collections.reverse(path);
    inGoalTree.lineage().stream().skip(1).forEach(node -> path.add(node.q));
    return path;
  }
}

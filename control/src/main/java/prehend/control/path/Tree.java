package prehend.control.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A tree of postures whose edges seem free, and are certified only once a path needs them. */
final class Tree {
  private static final int FIRST_CAPACITY = 256;

  private final int[] dofs;
  private final List<Node> nodes = new ArrayList<>();

  /** One array for each planned dof, so that the search for the nearest node is vectorised. */
  private final float[][] columns;

  private float[] squares = new float[FIRST_CAPACITY];

  Tree(double[] root, int[] dofs) {
    this.dofs = dofs;
    columns = new float[dofs.length][FIRST_CAPACITY];
    add(new Node(root));
  }

  int size() {
    return nodes.size();
  }

  Node node(int index) {
    return nodes.get(index);
  }

  Node add(Node node) {
    if (nodes.size() == squares.length) {
      squares = new float[2 * nodes.size()];
      Arrays.setAll(columns, i -> Arrays.copyOf(columns[i], squares.length));
    }
    for (int i = 0; i < dofs.length; i++) {
      columns[i][nodes.size()] = (float) node.q[dofs[i]];
    }
    nodes.add(node);
    return node;
  }

  Node nearest(double[] q) {
    int count = nodes.size();
    float[] sums = squares;
    Arrays.fill(sums, 0, count, 0);
    for (int i = 0; i < dofs.length; i++) {
      addSquares(columns[i], (float) q[dofs[i]], sums, count);
    }
    int nearest = 0;
    float least = sums[0];
    for (int node = 1; node < count; node++) {
      if (sums[node] < least) {
        least = sums[node];
        nearest = node;
      }
    }
    return nodes.get(nearest);
  }

  /** Removes a node and all that grew from it. */
  void cut(Node first) {
    first.cut = true;
    List<Node> before = List.copyOf(nodes);
    nodes.clear();
    for (Node node : before) {
      node.cut |= node.parent.cut;
      if (!node.cut) {
        add(node);
      }
    }
  }

  private static void addSquares(float[] column, float value, float[] sums, int count) {
    for (int node = 0; node < count; node++) {
      float difference = column[node] - value;
      sums[node] += difference * difference;
    }
  }

  /** A posture and the edge from its parent. The root is its own parent. */
  static final class Node {
    final double[] q;
    final Node parent;
    boolean certified;
    private boolean cut;

    private Node(double[] root) {
      q = root;
      parent = this;
      certified = true;
    }

    Node(double[] q, Node parent) {
      this.q = q;
      this.parent = parent;
    }

    /** The nodes from this one to the root. */
    List<Node> lineage() {
      List<Node> lineage = new ArrayList<>(List.of(this));
      for (Node node = this; node != node.parent; node = node.parent) {
        lineage.add(node.parent);
      }
      return lineage;
    }
  }
}

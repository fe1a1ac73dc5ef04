package prehend.experiments.internal.report;

import java.util.List;
import prehend.learning.clustering.Dendrogram;

/** A dendrogram on its side, with a row for each item and a colour for each group. */
final class DendrogramChart {
  private static final double TOP = 44;
  private static final double ROW = 20;
  private static final double TREE_WIDTH = 520;
  private static final int LONGEST_LABEL = 60;

  private final List<Leaf> leaves;
  private final Scale scale;
  private final Svg svg;
  private int rows;

  record Leaf(String name, String group, String colour) {
    String label() {
      String file = Svg.fileName(name);
      return Svg.shortened(file, LONGEST_LABEL - group.length() - 3) + " (" + group + ")";
    }
  }

  private DendrogramChart(Dendrogram tree, List<Leaf> leaves) {
    this.leaves = leaves;
    double left = 24 + Svg.widthOf(leaves.stream().map(Leaf::label).toList(), LONGEST_LABEL);
    double bottom = TOP + ROW * (leaves.size() - 0.5);
    scale = Scale.around(0, tree.height(), left, left + TREE_WIDTH);
    svg = new Svg(left + TREE_WIDTH + 24, bottom + 44, "Single linkage of the demonstrations");
    svg.axis(scale, TOP - ROW / 2, bottom, "DTW distance per sample [standard deviations]");
  }

  static String of(Dendrogram tree, List<Leaf> leaves) {
    DendrogramChart chart = new DendrogramChart(tree, leaves);
    chart.draw(tree);
    return chart.svg.finish();
  }

  /** Draws a cluster, and returns the height on the page of its root. */
  private double draw(Dendrogram cluster) {
    double x = scale.pixel(cluster.height());
    if (cluster.parts().isEmpty()) {
      double y = TOP + ROW * rows++;
      svg.text(x - 10, y, "end", leaves.get(cluster.items().get(0)).label());
      svg.dot(x, y, colour(cluster));
      return y;
    }
    double[] ends = new double[2];
    for (int i = 0; i < ends.length; i++) {
      Dendrogram part = cluster.parts().get(i);
      ends[i] = draw(part);
      svg.line(scale.pixel(part.height()), ends[i], x, ends[i], colour(part), 1.8);
    }
    svg.line(x, ends[0], x, ends[1], colour(cluster), 1.8);
    return (ends[0] + ends[1]) / 2;
  }

  private String colour(Dendrogram cluster) {
    Leaf first = leaves.get(cluster.items().get(0));
    boolean pure =
        cluster.items().stream().allMatch(item -> leaves.get(item).group.equals(first.group));
    return pure ? first.colour : Svg.INK;
  }
}

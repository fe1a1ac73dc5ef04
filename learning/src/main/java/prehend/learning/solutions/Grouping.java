package prehend.learning.solutions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import prehend.learning.clustering.Dendrogram;

/**
 * Groups whose number comes from the data, and the items that belong to none.
 *
 * <p>A cluster of the single-linkage tree is <em>isolated</em> if the gap to the nearest outsider
 * is well above the widest gap inside it. Each cluster is judged by its own spread, so tight and
 * loose groups may stand side by side. The groups are the finest isolated clusters that, between
 * them, hold most of their parent's items.
 *
 * @param groups in the order of their first items
 * @param outliers items far from every group, as measured by that group's spread
 */
record Grouping(List<List<Integer>> groups, List<Integer> outliers) {
  /** Isolation takes this ratio of gaps, plus a term for small clusters, which chance isolates. */
  private static final double ISOLATION = 1.3;

  private static final double ISOLATION_OF_FEW = 2;

  /** An outlier is this many times a group's typical distance from its nearest member. */
  private static final double OUTLYING = 3;

  /** A split may leave one item in this many outside its groups. */
  private static final int ITEMS_PER_STRAY = 4;

  Grouping {
    groups = groups.stream().map(List::copyOf).toList();
    outliers = List.copyOf(outliers);
  }

  /**
   * Groups the items of a symmetric matrix of distances.
   *
   * @param resolution the distance below which items count as alike; it keeps near copies from
   *     forming a group of their own
   * @param differ whether two items differ enough to matter. Groups stay apart, and an outlier out,
   *     only if that holds for the nearest pair across the gap.
   */
  static Grouping of(
      double[][] distances, double resolution, BiPredicate<Integer, Integer> differ) {
    List<Integer> all = IntStream.range(0, distances.length).boxed().toList();
    Dendrogram tree = Dendrogram.singleLinkage(distances, all);
    List<List<Integer>> cores = cores(tree, Double.POSITIVE_INFINITY, resolution);
    List<List<Integer>> groups = new ArrayList<>();
    cores.forEach(core -> groups.add(new ArrayList<>()));
    for (int item : all) {
      List<Integer> nearest =
          cores.stream()
              .min(
                  Comparator.comparingDouble(
                      core -> core.contains(item) ? -1 : gap(distances, item, core)))
              .orElseThrow();
      groups.get(cores.indexOf(nearest)).add(item);
    }
    mergeAlike(groups, distances, differ);
    double usual = Math.max(resolution, medianDistance(distances, groups));
    List<Integer> outliers = new ArrayList<>();
    for (List<Integer> group : groups) {
      List<Integer> far =
          group.stream()
              .filter(i -> isOutlier(distances, i, group, usual))
              .filter(i -> differ.test(i, nearest(distances, i, group)))
              .toList();
      if (2 * far.size() < group.size()) {
        group.removeAll(far);
        outliers.addAll(far);
      }
    }
    groups.sort(Comparator.comparing(group -> group.get(0)));
    return new Grouping(groups, outliers.stream().sorted().toList());
  }

  /** With each outlier in the group of its nearest neighbour. */
  Grouping withOutliersJoined(double[][] distances) {
    List<List<Integer>> joined = new ArrayList<>();
    groups.forEach(group -> joined.add(new ArrayList<>(group)));
    for (int item : outliers) {
      Collections.min(joined, Comparator.comparingDouble(group -> gap(distances, item, group)))
          .add(item);
    }
    return new Grouping(joined, List.of());
  }

  /** The isolated clusters within one that joins the rest at a height. */
  private static List<List<Integer>> cores(Dendrogram cluster, double joins, double resolution) {
    List<List<Integer>> within = new ArrayList<>();
    cluster.parts().forEach(part -> within.addAll(cores(part, cluster.height(), resolution)));
    int size = cluster.items().size();
    int strays = size - within.stream().mapToInt(List::size).sum();
    boolean splits = within.size() > 1 && strays * ITEMS_PER_STRAY <= size;
    double needed = (ISOLATION + ISOLATION_OF_FEW / size) * Math.max(cluster.height(), resolution);
    boolean isolated = joins >= needed && (size > 1 || Double.isInfinite(joins));
    return isolated && !splits ? List.of(cluster.items()) : within;
  }

  private static void mergeAlike(
      List<List<Integer>> groups, double[][] distances, BiPredicate<Integer, Integer> differ) {
    for (int later = groups.size() - 1; later > 0; later--) {
      for (List<Integer> earlier : groups.subList(0, later)) {
        int item =
            groups.get(later).stream()
                .min(Comparator.comparingDouble(i -> gap(distances, i, earlier)))
                .orElseThrow();
        if (!differ.test(item, nearest(distances, item, earlier))) {
          earlier.addAll(groups.remove(later));
          earlier.sort(null);
          break;
        }
      }
    }
  }

  private static int nearest(double[][] distances, int item, List<Integer> group) {
    return group.stream()
        .filter(other -> other != item)
        .min(Comparator.comparingDouble(other -> distances[item][other]))
        .orElseThrow();
  }

  /** A few members may be close by chance, so a group counts as no tighter than is usual. */
  private static boolean isOutlier(
      double[][] distances, int item, List<Integer> group, double usual) {
    List<Integer> others = group.stream().filter(other -> other != item).toList();
    double spread = Math.max(medianDistance(distances, List.of(others)), usual);
    return others.size() > 1 && gap(distances, item, others) > OUTLYING * spread;
  }

  /** The lower median of the distances within groups; 0 if there are none. */
  private static double medianDistance(double[][] distances, List<List<Integer>> groups) {
    DoubleStream.Builder within = DoubleStream.builder();
    for (List<Integer> group : groups) {
      for (int a : group) {
        group.stream().filter(b -> b < a).forEach(b -> within.add(distances[a][b]));
      }
    }
    double[] sorted = within.build().sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
  }

  private static double gap(double[][] distances, int item, List<Integer> group) {
    return group.stream().mapToDouble(member -> distances[item][member]).min().orElseThrow();
  }
}

package prehend.learning.clustering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A cluster and how it came about.
 *
 * @param items their indices, rising
 * @param height the distance at which its two parts merged; 0 for a single item
 * @param parts two, or none for a single item
 */
public record Dendrogram(List<Integer> items, double height, List<Dendrogram> parts) {
  public Dendrogram {
    items = List.copyOf(items);
    parts = List.copyOf(parts);
  }

  /** Single linkage of some items of a symmetric matrix of distances, by Kruskal's algorithm. */
  public static Dendrogram singleLinkage(double[][] distances, List<Integer> items) {
    if (items.isEmpty() || Set.copyOf(items).size() < items.size()) {
      throw new IllegalArgumentException("linkage needs some items, each once, got " + items);
    }
    Dendrogram[] clusterOf = new Dendrogram[distances.length];
    List<int[]> pairs = new ArrayList<>();
    for (int a : items) {
      clusterOf[a] = new Dendrogram(List.of(a), 0, List.of());
      items.stream().filter(b -> b < a).forEach(b -> pairs.add(new int[] {b, a}));
    }
    pairs.sort(Comparator.comparingDouble(pair -> distances[pair[0]][pair[1]]));
    for (int[] pair : pairs) {
      Dendrogram first = clusterOf[pair[0]];
      Dendrogram second = clusterOf[pair[1]];
      if (!first.items.get(0).equals(second.items.get(0))) {
        List<Integer> both =
            Stream.concat(first.items.stream(), second.items.stream()).sorted().toList();
        Dendrogram merged =
            new Dendrogram(both, distances[pair[0]][pair[1]], List.of(first, second));
        both.forEach(item -> clusterOf[item] = merged);
      }
    }
    return clusterOf[items.get(0)];
  }

  /** The clusters left when the highest merges are undone, in the order of their first items. */
  public List<List<Integer>> cut(int count) {
    if (count < 1 || count > items.size()) {
      throw new IllegalArgumentException(count + " clusters of " + items.size() + " items");
    }
    List<Dendrogram> clusters = new ArrayList<>(List.of(this));
    while (clusters.size() < count) {
      clusters.sort(Comparator.comparingDouble(c -> c.parts.isEmpty() ? 1 : -c.height));
      clusters.addAll(clusters.remove(0).parts);
    }
    return clusters.stream()
        .map(Dendrogram::items)
        .sorted(Comparator.comparing(c -> c.get(0)))
        .toList();
  }
}

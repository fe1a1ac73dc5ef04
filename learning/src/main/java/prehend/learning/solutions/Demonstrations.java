package prehend.learning.solutions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import prehend.core.recording.Recording;
import prehend.learning.clustering.Dendrogram;
import prehend.learning.series.Dtw;
import prehend.learning.series.Warping;

/** Demonstrations, conditioned, and the distances between them (section III-B). */
final class Demonstrations {
  /** Telling demonstrations apart needs their shape alone: this many points of the longest. */
  private static final int COMPARED_POINTS = 300;

  /** Demonstrations closer than this many standard deviations count as alike. */
  private static final double RESOLUTION = 0.2;

  /**
   * To matter, a channel must differ by this many floors (32 mm, 4 N) for this share of the time.
   */
  private static final double TELLING_FLOORS = 8;

  private static final double TELLING_SHARE = 0.05;

  final Sensing sensing;
  private final List<double[][]> outlines;
  private final List<double[][]> series;
  private final double[][] distances;

  Demonstrations(List<Recording> recordings, double period, double cutoff, Optional<Integer> hold) {
    List<Recording> conditioned = Preparation.conditioned(recordings, period, cutoff);
    List<Channel> channels = Channel.measure(conditioned);
    int shortest = conditioned.stream().mapToInt(Recording::size).min().orElseThrow();
    sensing = new Sensing(channels, period, cutoff, hold.orElse(usualHold(period, shortest)));
    series = conditioned.stream().map(r -> Preparation.withoutSteadyStates(r, sensing)).toList();
    outlines =
        series.stream()
            .map(s -> sensing.standardised(s, (s[0].length - 1) / COMPARED_POINTS + 1))
            .toList();
    distances = new double[series.size()][series.size()];
    for (int a = 0; a < distances.length; a++) {
      for (int b = 0; b < a; b++) {
        // Per sample, or long demonstrations would seem further apart than short ones.
        double samples = (outlines.get(a)[0].length + outlines.get(b)[0].length) / 2.0;
        distances[a][b] = Dtw.distance(outlines.get(a), outlines.get(b)) / Math.sqrt(samples);
        distances[b][a] = distances[a][b];
      }
    }
  }

  /**
   * The groups, as many as wanted or else as found.
   *
   * @param keepAll whether outliers stay, each in the group of its nearest neighbour
   */
  Grouping grouped(Optional<Integer> wanted, boolean keepAll) {
    Grouping found = Grouping.of(distances, RESOLUTION, this::differ);
    List<Integer> items = new ArrayList<>(IntStream.range(0, distances.length).boxed().toList());
    if (wanted.isEmpty()) {
      return keepAll ? found.withOutliersJoined(distances) : found;
    }
    // If more solutions are wanted than were found, an outlier may be the only showing of one.
    List<Integer> outliers =
        keepAll || wanted.get() > found.groups().size() ? List.of() : found.outliers();
    items.removeAll(outliers);
    return new Grouping(Dendrogram.singleLinkage(distances, items).cut(wanted.get()), outliers);
  }

  Dendrogram tree() {
    return Dendrogram.singleLinkage(
        distances, IntStream.range(0, distances.length).boxed().toList());
  }

  /** Aligns a group to its medoid: the member with the least sum of squared distances. */
  Cluster cluster(List<Integer> group) {
    int medoid =
        group.stream()
            .min(
                Comparator.comparingDouble(
                    a -> group.stream().mapToDouble(b -> distances[a][b] * distances[a][b]).sum()))
            .orElseThrow();
    return new Cluster(group.stream().map(series::get).toList(), series.get(medoid), sensing);
  }

  /** A robot repeats itself so closely that its runs fall into clusters that mean nothing. */
  private boolean differ(int first, int second) {
    double[][] a = outlines.get(first);
    double[][] b = outlines.get(second);
    Warping path = Dtw.align(a, b);
    int telling = 0;
    for (int match = 0; match < path.size(); match++) {
      double floors = 0;
      for (int c = 0; c < a.length; c++) {
        Channel channel = sensing.channels().get(c);
        double difference = Math.abs(a[c][path.first(match)] - b[c][path.second(match)]);
        floors = Math.max(floors, difference * channel.scale() / channel.floor());
      }
      telling += Math.round(floors) >= TELLING_FLOORS ? 1 : 0;
    }
    return telling >= TELLING_SHARE * path.size();
  }

  /** A tenth of a second, and at most a twentieth of the shortest demonstration. */
  private static int usualHold(double period, int shortest) {
    return (int) Math.max(1, Math.min(Math.rint(0.1 / period), shortest / 20.0));
  }
}

package prehend.experiments.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prehend.experiments.internal.batch.Condition;
import prehend.experiments.internal.batch.Experiment;

/**
 * A paired test of two conditions on the seeds that both have run.
 *
 * @param measure {@code success} or a metric
 * @param higher the seeds on which the second condition's value is the higher
 * @param difference the mean of second minus first
 * @param correctedP after Holm's correction over all comparisons of this measure
 */
public record Comparison(
    String measure,
    String first,
    String second,
    int pairs,
    int higher,
    int lower,
    double difference,
    double p,
    double correctedP) {
  private static final double SIGNIFICANCE = 0.05;

  /** Whether the difference stands at the 5% level after the correction. */
  public boolean significant() {
    return correctedP < SIGNIFICANCE;
  }

  static List<Comparison> of(List<Column> columns, Experiment.Comparisons which) {
    Map<String, List<Comparison>> families = new LinkedHashMap<>();
    Set<String> worlds = new HashSet<>();
    for (int i = 0; i < columns.size(); i++) {
      Column first = columns.get(i);
      boolean leads = worlds.add(first.condition().setup().world());
      for (Column second : columns.subList(i + 1, columns.size())) {
        if (wanted(first.condition(), second.condition(), leads, which)) {
          compare(first, second, families);
        }
      }
    }
    return families.values().stream().flatMap(Comparison::corrected).toList();
  }

  private static boolean wanted(
      Condition first, Condition second, boolean leads, Experiment.Comparisons which) {
    return first.setup().world().equals(second.setup().world())
        && switch (which) {
          case ONE_FACTOR -> first.factorsAgainst(second).size() <= 1;
          case FIRST -> leads;
          case ALL -> true;
        };
  }

  private static void compare(Column first, Column second, Map<String, List<Comparison>> families) {
    Map<String, double[]> after = second.measures();
    first
        .measures()
        .forEach(
            (measure, values) -> {
              double[] changes = differences(values, after.getOrDefault(measure, new double[0]));
              if (changes.length > 0) {
                families
                    .computeIfAbsent(measure, m -> new ArrayList<>())
                    .add(test(measure, first.condition(), second.condition(), changes));
              }
            });
  }

  private static double[] differences(double[] first, double[] second) {
    return IntStream.range(0, second.length)
        .mapToDouble(seed -> second[seed] - first[seed])
        .filter(change -> !Double.isNaN(change))
        .toArray();
  }

  private static Comparison test(
      String measure, Condition first, Condition second, double[] changes) {
    int higher = (int) Arrays.stream(changes).filter(change -> change > 0).count();
    int lower = (int) Arrays.stream(changes).filter(change -> change < 0).count();
    double mean = Arrays.stream(changes).sum() / changes.length;
    double p = PairedTests.sign(higher, lower);
    return new Comparison(
        measure, first.name(), second.name(), changes.length, higher, lower, mean, p, p);
  }

  private static Stream<Comparison> corrected(List<Comparison> family) {
    double[] holm = PairedTests.holm(family.stream().mapToDouble(Comparison::p).toArray());
    return IntStream.range(0, holm.length).mapToObj(i -> family.get(i).withCorrectedP(holm[i]));
  }

  private Comparison withCorrectedP(double value) {
    return new Comparison(measure, first, second, pairs, higher, lower, difference, p, value);
  }
}

package prehend.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.experiments.cli.Main;

/** The segment command, with its defaults, on public series. It prints the figures in the docs. */
class PublicChangepointsTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int MARGIN = 5;

  @Test
  void scoresWellOnTheTuringChangePointDataset(@TempDir Path folder) throws IOException {
    JsonNode annotations = JSON.readTree(Outside.data("changepoints/annotations.json").toFile());
    List<Double> scores = new ArrayList<>();
    try (Stream<Path> files = Files.list(Outside.data("changepoints"))) {
      for (Path file :
          files.filter(f -> f.toString().matches(".*(?<!annotations)\\.json")).sorted().toList()) {
        JsonNode series = JSON.readTree(file.toFile());
        Path csv = Files.writeString(folder.resolve("series.csv"), csv(series));
        scores.add(
            f1(segment(csv).get("changepoints"), annotations.get(series.get("name").asText())));
      }
    }
    double mean = scores.stream().mapToDouble(score -> score).average().orElseThrow();
    System.out.println("Changepoints: mean F1 " + mean + " of " + scores);

    assertThat(scores).hasSizeGreaterThan(10);
    assertThat(mean).isGreaterThanOrEqualTo(0.75);
  }

  @Test
  void findsWhereTheHiroRobotMakesContact() throws IOException {
    List<String> trials = Files.readAllLines(Outside.data("demos/hiro-phases.csv"));
    List<Double> contact = new ArrayList<>();
    List<Double> later = new ArrayList<>();
    int found = 0;
    for (String trial : trials.subList(1, trials.size())) {
      String[] cells = trial.split(",");
      String[] phases = cells[5].split(" ");
      JsonNode times = segment(Outside.data("demos/hiro/" + cells[0] + ".csv")).get("times");
      contact.add(distance(times, Double.parseDouble(phases[1])));
      later.add(distance(times, Double.parseDouble(phases[phases.length - 1])));
      found += times.size();
    }
    contact.sort(null);
    later.sort(null);
    System.out.println("HIRO: " + found + " changepoints; off by [s] " + contact + " and " + later);

    assertThat(contact.get(contact.size() / 2)).isLessThan(0.25);
  }

  private static double distance(JsonNode times, double time) {
    return times.valueStream().mapToDouble(t -> Math.abs(t.asDouble() - time)).min().orElseThrow();
  }

  private static JsonNode segment(Path file) throws IOException {
    StringWriter out = new StringWriter();
    int status =
        Main.execute(
            new PrintWriter(out),
            new PrintWriter(new StringWriter()),
            "segment",
            file.toString(),
            "--json");
    assertThat(status).as(out.toString()).isZero();
    return JSON.readTree(out.toString());
  }

  private static String csv(JsonNode series) {
    StringBuilder text = new StringBuilder();
    for (int row = -1; row < series.get("n_obs").asInt(); row++) {
      List<String> cells = new ArrayList<>();
      for (JsonNode channel : series.get("series")) {
        cells.add(row < 0 ? "v" + cells.size() : channel.get("raw").get(row).asText());
      }
      text.append(String.join(",", cells)).append('\n');
    }
    return text.toString();
  }

  /** The benchmark's measure: precision against all annotators together, recall against each. */
  private static double f1(JsonNode found, JsonNode annotators) {
    TreeSet<Integer> predicted = withStart(found);
    TreeSet<Integer> union = new TreeSet<>();
    double recall = 0;
    for (JsonNode marks : annotators) {
      union.addAll(withStart(marks));
      recall += matches(withStart(marks), predicted) / withStart(marks).size() / annotators.size();
    }
    double precision = matches(union, predicted) / predicted.size();
    return 2 * precision * recall / (precision + recall);
  }

  private static double matches(TreeSet<Integer> marks, TreeSet<Integer> predicted) {
    TreeSet<Integer> unused = new TreeSet<>(predicted);
    for (int mark : marks) {
      Optional<Integer> nearest =
          unused.subSet(mark - MARGIN, true, mark + MARGIN, true).stream()
              .min(Comparator.comparingInt(p -> Math.abs(p - mark)));
      nearest.ifPresent(unused::remove);
    }
    return predicted.size() - unused.size();
  }

  private static TreeSet<Integer> withStart(JsonNode indices) {
    TreeSet<Integer> set = new TreeSet<>(List.of(0));
    indices.forEach(index -> set.add(index.asInt()));
    return set;
  }
}

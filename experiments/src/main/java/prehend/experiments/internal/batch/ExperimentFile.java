package prehend.experiments.internal.batch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prehend.core.internal.FileFormat;
import prehend.core.io.DataNode;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.experiments.internal.batch.Experiment.Comparisons;

/** Reads an experiment file, and reports any mistake in it with its line. */
final class ExperimentFile {
  static final int MOST_CONDITIONS = 256;

  private static final FileFormat FORMAT = new FileFormat("prehend-experiment", 1);
  private static final List<String> OWN_KEYS =
      List.of("title", "trials", "seed", "seeds", "compare", "conditions", "format", "version");
  private static final Setting<Comparisons> COMPARE =
      Setting.choice("compare", Comparisons.ONE_FACTOR, "Which conditions are compared");

  private ExperimentFile() {}

  static Experiment read(DataNode root, Request request) {
    FORMAT.require(root);
    Map<String, DataNode> keys = Entries.of(root, join(Grid.KEYS, OWN_KEYS));
    List<Long> seeds = seeds(keys, request);
    Comparisons compare = comparisons(keys.get("compare"));
    String title =
        optional(keys, "title")
            .map(DataNode::text)
            .orElse(String.valueOf(root.file().getFileName()).replaceFirst("\\.[^.]*$", ""));
    List<Condition> conditions = conditions(new Grid(request, root).with(root, keys), keys);
    return Entries.at(root, () -> new Experiment(title, conditions, seeds, compare));
  }

  private static List<Condition> conditions(Grid shared, Map<String, DataNode> keys) {
    DataNode blocks = keys.get("conditions");
    List<Condition> conditions = new ArrayList<>();
    if (blocks == null) {
      shared.expand(Optional.empty(), false, conditions);
      return conditions;
    }
    for (DataNode block : Entries.values(blocks, "conditions")) {
      Map<String, DataNode> own = Entries.of(block, join(Grid.KEYS, List.of("name")));
      shared.with(block, own).expand(optional(own, "name").map(DataNode::text), true, conditions);
    }
    return conditions;
  }

  private static List<Long> seeds(Map<String, DataNode> keys, Request request) {
    DataNode listed = keys.get("seeds");
    long first = optional(keys, "seed").map(ExperimentFile::seed).orElse(0L);
    Optional<Integer> count = optional(keys, "trials").map(ExperimentFile::count);
    if (listed == null) {
      return request.seeds(first, count.orElse(Request.DEFAULT_TRIALS));
    }
    if (count.isPresent() || (keys.containsKey("seed") && listed.isList())) {
      throw listed.error("the seeds are given twice", "Give either seeds, or trials and seed");
    }
    if (!listed.isList()) {
      return request.seeds(first, count(listed));
    }
    Set<Long> seeds = new LinkedHashSet<>();
    for (DataNode seed : Entries.values(listed, "seeds")) {
      if (!seeds.add(seed(seed))) {
        throw seed.error("seed " + seed.text() + " is listed twice", "Remove one");
      }
    }
    boolean overridden = request.trials().isPresent() || request.firstSeed().isPresent();
    return overridden ? request.seeds(seeds.iterator().next(), seeds.size()) : List.copyOf(seeds);
  }

  private static int count(DataNode node) {
    int count = node.integer();
    return Entries.at(node, () -> Experiment.seeds(0, count)).size();
  }

  private static long seed(DataNode node) {
    return node.text().matches("-?\\d{1,18}") ? Long.parseLong(node.text()) : node.integer();
  }

  private static Comparisons comparisons(@Nullable DataNode node) {
    if (node == null) {
      return Settings.DEFAULTS.get(COMPARE);
    }
    Map<String, String> given = Map.of(COMPARE.name(), node.text());
    return Entries.at(node, () -> Settings.of(List.of(COMPARE), given).get(COMPARE));
  }

  private static Optional<DataNode> optional(Map<String, DataNode> keys, String key) {
    return Optional.ofNullable(keys.get(key));
  }

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}

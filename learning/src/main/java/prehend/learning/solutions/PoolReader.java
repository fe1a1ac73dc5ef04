package prehend.learning.solutions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.recording.RecordingFiles;
import prehend.core.settings.Settings;
import prehend.learning.internal.ModelNodes;
import prehend.learning.statistics.MixtureRegression;
import prehend.learning.statistics.MixtureRegression.Component;

/** Reads what {@link PoolWriter} wrote, and refuses a damaged file at its line. */
final class PoolReader {
  static final double PER_MILLE = 1000;

  private static final int MOST_COMPONENTS = 1000;

  private PoolReader() {}

  static SolutionPool pool(DataNode root) {
    List<Channel> channels =
        ModelNodes.some(root.get("channels"), SolutionLearner.MOST_CHANNELS).stream()
            .map(
                c ->
                    new Channel(
                        c.get("name").text(), c.get("floor").positive(), c.get("scale").positive()))
            .toList();
    Sensing sensing =
        new Sensing(
            channels,
            root.get("period").positive(),
            root.get("cutoff").number(),
            root.get("hold").integer(1, SolutionLearner.MOST_STEPS));
    if (sensing.cutoff() < 0) {
      throw ModelNodes.damaged(root.get("cutoff"), "the cutoff is negative");
    }
    return new SolutionPool(
        root.file().toString(),
        sensing,
        ModelNodes.some(root.get("solutions"), SolutionLearner.MOST_SOLUTIONS).stream()
            .map(s -> solution(s, sensing))
            .toList(),
        limits(root.get("limits"), sensing),
        limits(root.get("playbackLimits"), sensing),
        root.find("fileUnits").map(PoolReader::units).orElse(Map.of()));
  }

  private static Map<String, String> units(DataNode node) {
    Map<String, String> given = new LinkedHashMap<>();
    node.entries().forEach((key, value) -> given.put(key, value.text()));
    try {
      return RecordingFiles.units(Settings.of(RecordingFiles.SETTINGS, given));
    } catch (InputException e) {
      throw e.at(node.file(), node.line());
    }
  }

  private static Levels limits(DataNode node, Sensing sensing) {
    List<DataNode> items = node.items();
    if (!items.stream().map(item -> item.get("part").text()).toList().equals(sensing.parts())) {
      throw ModelNodes.damaged(node, "the limits are not those of " + sensing.parts());
    }
    Levels limits = new Levels(items.size(), 0);
    for (int part = 0; part < items.size(); part++) {
      DataNode item = items.get(part);
      limits.sharp[part] =
          item.find("sharp").map(DataNode::positive).orElse(Double.POSITIVE_INFINITY);
      limits.lasting[part] =
          item.find("lasting").map(DataNode::positive).orElse(Double.POSITIVE_INFINITY);
    }
    limits.sharp[0] = items.get(0).get("sharp").positive();
    return limits;
  }

  private static Solution solution(DataNode node, Sensing sensing) {
    List<Component> components =
        ModelNodes.some(node.get("components"), MOST_COMPONENTS).stream()
            .map(c -> component(c, sensing.size()))
            .toList();
    try {
      return new Solution(
          node.get("name").text(),
          node.items("demonstrations").stream().map(DataNode::text).toList(),
          sensing,
          node.get("steps").integer(1, SolutionLearner.MOST_STEPS),
          new MixtureRegression(components),
          node.items("widening").stream()
              .map(row -> row.numbers(sensing.size()))
              .toArray(double[][]::new));
    } catch (IllegalArgumentException e) {
      throw ModelNodes.damaged(node, "this solution is damaged: " + e.getMessage());
    }
  }

  private static Component component(DataNode node, int size) {
    double[] deviation = node.get("deviation").numbers(size);
    double[] correlation = node.get("correlationPerMille").numbers(size * (size - 1) / 2);
    double[][] covariance = new double[size][size];
    for (int row = 0, next = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        double share = column == row ? 1 : correlation[next++] / PER_MILLE;
        covariance[row][column] = share * deviation[row] * deviation[column];
      }
    }
    return new Component(
        node.get("weight").positive(),
        node.get("centre").number(),
        node.get("width").positive(),
        node.get("mean").numbers(size),
        node.get("slope").numbers(size),
        covariance);
  }
}

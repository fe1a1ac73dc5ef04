package prehend.learning.asm;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import prehend.control.dmp.Dmp;
import prehend.control.dmp.HandPrimitive;
import prehend.control.dmp.OrientationDmp;
import prehend.core.internal.ModelFormat;
import prehend.core.io.DataNode;
import prehend.learning.internal.ModelNodes;

/** A model as JSON. A threshold that does not exist is written as {@link #NEVER}. */
final class AsmFile {
  static final ModelFormat FORMAT = new ModelFormat("prehend-asm", 1);

  private static final double NEVER = 1e300;

  /** No skill is shorter or longer [s]. */
  static final double SHORTEST = 0.1;

  static final double LONGEST = 60;

  private record Model(
      Map<String, Object> graph,
      List<String> features,
      List<String> taughtOrder,
      double globalThreshold,
      List<Memory> memories) {}

  private record Memory(
      String name,
      double duration,
      double[] goal,
      Movement position,
      Movement orientation,
      Movement wrench,
      Movement fingers,
      float[][] means,
      float[][] sharpness,
      double[] usual,
      double[] thresholds) {}

  private record Movement(double[] start, double[] goal, double[][] weights) {}

  private AsmFile() {}

  static Object content(AsmModel model) {
    return new Model(
        SkillGraphFile.content(model.graph()),
        model.features(),
        model.taughtOrder(),
        Math.min(NEVER, model.globalThreshold()),
        model.graph().names().stream().map(name -> content(model.memory(name))).toList());
  }

  static AsmModel model(DataNode root) {
    List<String> features =
        ModelNodes.some(root.get("features")).stream().map(DataNode::text).toList();
    List<Asm> memories =
        root.get("memories").items().stream().map(node -> memory(node, features.size())).toList();
    SkillGraph graph =
        SkillGraphFile.of(root.get("graph"), memories.stream().map(Asm::name).toList());
    List<String> order = root.get("taughtOrder").items().stream().map(DataNode::text).toList();
    if (order.isEmpty() || !graph.names().containsAll(order)) {
      throw ModelNodes.damaged(root.get("taughtOrder"), "the taught order does not fit the graph");
    }
    return new AsmModel(graph, features, order, limit(root.get("globalThreshold")), memories);
  }

  private static Memory content(Asm memory) {
    HandPrimitive movement = memory.movement();
    OrientationDmp turn = movement.orientation();
    return new Memory(
        memory.name(),
        movement.duration(),
        ModelNodes.numbers(movement.goal()),
        content(movement.position()),
        new Movement(
            ModelNodes.numbers(turn.start()), ModelNodes.numbers(turn.goal()), turn.weights()),
        content(movement.wrench()),
        content(movement.fingers()),
        memory.states().means,
        memory.states().sharpness,
        memory.thresholds().usual(),
        Arrays.stream(memory.thresholds().taught()).map(cost -> Math.min(NEVER, cost)).toArray());
  }

  private static Movement content(Dmp dmp) {
    return new Movement(dmp.start(), dmp.goal(), dmp.weights());
  }

  private static Asm memory(DataNode node, int features) {
    double duration = node.get("duration").number();
    if (!(duration >= SHORTEST && duration <= LONGEST)) {
      throw ModelNodes.damaged(node.get("duration"), "a skill cannot last " + duration + " s");
    }
    int states = Asm.stateCount(duration);
    DataNode turn = node.get("orientation");
    HandPrimitive movement =
        new HandPrimitive(
            dmp(node.get("position"), duration, 3),
            new OrientationDmp(
                duration,
                ModelNodes.rotation(turn.get("start")),
                ModelNodes.rotation(turn.get("goal")),
                weights(turn, 3)),
            dmp(node.get("wrench"), duration, 6),
            dmp(node.get("fingers"), duration, node.get("fingers").get("goal").numbers().length),
            ModelNodes.pose(node.get("goal")));
    return new Asm(
        node.get("name").text(),
        movement,
        new StateClassifier(
            table(node.get("means"), features, states),
            table(node.get("sharpness"), features, states)),
        new Thresholds(
            node.get("usual").numbers(states),
            node.get("thresholds").items(states).stream().mapToDouble(AsmFile::limit).toArray()));
  }

  private static Dmp dmp(DataNode node, double duration, int size) {
    return new Dmp(
        duration,
        node.get("start").numbers(size),
        node.get("goal").numbers(size),
        weights(node, size));
  }

  private static double[][] weights(DataNode movement, int size) {
    List<DataNode> rows = movement.get("weights").items();
    if (rows.size() < 2) {
      throw ModelNodes.damaged(movement, "a movement needs two rows of weights");
    }
    return rows.stream().map(row -> row.numbers(size)).toArray(double[][]::new);
  }

  private static float[][] table(DataNode node, int features, int states) {
    List<DataNode> rows = node.items();
    if (rows.size() != features) {
      throw ModelNodes.damaged(
          node, "there are " + rows.size() + " rows for " + features + " features");
    }
    float[][] table = new float[features][states];
    for (int feature = 0; feature < features; feature++) {
      double[] row = rows.get(feature).numbers(states);
      for (int state = 0; state < states; state++) {
        table[feature][state] = (float) row[state];
      }
    }
    return table;
  }

  private static double limit(DataNode written) {
    return written.bound() >= NEVER ? Double.POSITIVE_INFINITY : written.bound();
  }
}

package prehend.learning.asm;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import prehend.control.dmp.Dmp;
import prehend.control.dmp.HandPrimitive;
import prehend.control.dmp.OrientationDmp;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.internal.ModelFormat;
import prehend.core.io.DataNode;

/** A model as JSON. A threshold that does not exist is written as {@link #NEVER}. */
final class AsmFile {
  static final ModelFormat FORMAT = new ModelFormat("prehend-asm", 1);

  private static final double NEVER = 1e300;
  private static final String REMEDY = "Learn the model again";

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
        model.graph().content(),
        model.features(),
        model.taughtOrder(),
        Math.min(NEVER, model.globalThreshold()),
        model.graph().names().stream().map(name -> content(model.memory(name))).toList());
  }

  static AsmModel model(DataNode root) {
    List<String> features = root.get("features").items().stream().map(DataNode::text).toList();
    if (features.isEmpty()) {
      throw root.get("features").error("the model has no features", REMEDY);
    }
    List<Asm> memories =
        root.get("memories").items().stream().map(node -> memory(node, features.size())).toList();
    SkillGraph graph = SkillGraph.of(root.get("graph"), memories.stream().map(Asm::name).toList());
    List<String> order = root.get("taughtOrder").items().stream().map(DataNode::text).toList();
    if (order.isEmpty() || !graph.names().containsAll(order)) {
      throw root.get("taughtOrder").error("the taught order does not fit the graph", REMEDY);
    }
    return new AsmModel(graph, features, order, limit(root.get("globalThreshold")), memories);
  }

  private static Memory content(Asm memory) {
    HandPrimitive movement = memory.movement();
    double[] goal = new double[7];
    movement.goal().copyTo(goal, 0);
    OrientationDmp turn = movement.orientation();
    Movement orientation = new Movement(new double[4], new double[4], turn.weights());
    turn.start().copyTo(orientation.start, 0);
    turn.goal().copyTo(orientation.goal, 0);
    return new Memory(
        memory.name(),
        movement.duration(),
        goal,
        content(movement.position()),
        orientation,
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
      throw node.get("duration").error("a skill cannot last " + duration + " s", REMEDY);
    }
    int states = Asm.stateCount(duration);
    DataNode turn = node.get("orientation");
    HandPrimitive movement =
        new HandPrimitive(
            dmp(node.get("position"), duration, 3),
            new OrientationDmp(
                duration,
                rotation(turn.get("start"), 0),
                rotation(turn.get("goal"), 0),
                weights(turn, 3)),
            dmp(node.get("wrench"), duration, 6),
            dmp(node.get("fingers"), duration, node.get("fingers").get("goal").numbers().length),
            new Pose(Vec3.of(node.get("goal").numbers(7), 0), rotation(node.get("goal"), 3)));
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

  private static Rotation rotation(DataNode node, int offset) {
    Rotation rotation = Rotation.of(node.numbers(offset + 4), offset);
    if (!Double.isFinite(rotation.w())) {
      throw node.error("this is no quaternion", REMEDY);
    }
    return rotation;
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
      throw movement.error("a movement needs two rows of weights", REMEDY);
    }
    return rows.stream().map(row -> row.numbers(size)).toArray(double[][]::new);
  }

  private static float[][] table(DataNode node, int features, int states) {
    List<DataNode> rows = node.items();
    if (rows.size() != features) {
      throw node.error("there are " + rows.size() + " rows for " + features + " features", REMEDY);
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

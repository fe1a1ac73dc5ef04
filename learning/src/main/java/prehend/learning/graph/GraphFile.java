package prehend.learning.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import prehend.core.geometry.Vec3;
import prehend.core.internal.ModelFormat;
import prehend.core.io.DataNode;
import prehend.learning.internal.ModelNodes;

/** A manipulation graph as JSON. A state is written as its skill and its mode. */
final class GraphFile {
  static final ModelFormat FORMAT = new ModelFormat("prehend-graph", 1);

  private static final int MOST_COUNT = 1_000_000_000;

  private record Content(
      String object,
      List<Goal> goals,
      List<SkillGraph.Edge> edges,
      double contact,
      List<Modes.Mode> modes,
      List<int[]> successes,
      List<Edge> transitions,
      List<Run> rehearsals) {}

  private record Goal(double[] pose, double[] force, List<Double> fingers, double duration) {}

  private record Edge(int[] from, String move, int[] to, int count) {}

  private record Run(double[] misplacement, boolean succeeded, List<int[]> states) {}

  private GraphFile() {}

  static Object content(ManipulationGraph graph) {
    List<Edge> transitions = new ArrayList<>();
    graph
        .experience()
        .counts
        .forEach(
            (seen, count) ->
                transitions.add(
                    new Edge(
                        pair(seen.from()), seen.move().kind().word(), pair(seen.to()), count)));
    return new Content(
        graph.skills().object(),
        graph.skills().goals.stream().map(GraphFile::written).toList(),
        graph.skills().edges,
        graph.modes.contact(),
        graph.modes.modes(),
        pairs(graph.successes),
        transitions,
        graph.rehearsals.stream()
            .map(run -> new Run(triple(run.misplacement()), run.succeeded(), pairs(run.states())))
            .toList());
  }

  static ManipulationGraph from(DataNode root) {
    SkillGraph skills = skills(root);
    Modes modes = modes(root);
    Function<DataNode, ContactState> reached = node -> reached(node, skills.size(), modes.size());
    Experience experience = new Experience();
    for (DataNode edge : ModelNodes.some(root.get("transitions"))) {
      ContactState to = reached.apply(edge.get("to"));
      Move move = new Move(kind(edge.get("move")), to.skill());
      experience.counts.put(
          new Experience.Transition(state(edge.get("from"), skills.size(), modes.size()), move, to),
          edge.get("count").integer(1, MOST_COUNT));
    }
    List<Rehearsal> rehearsals = new ArrayList<>();
    for (DataNode run : ModelNodes.some(root.get("rehearsals"))) {
      rehearsals.add(
          new Rehearsal(
              Vec3.of(run.get("misplacement").numbers(3), 0),
              run.get("states").items().stream().map(reached).toList(),
              run.get("succeeded").bool()));
    }
    List<ContactState> successes =
        ModelNodes.some(root.get("successes")).stream().map(reached).toList();
    return new ManipulationGraph(skills, modes, successes, experience, rehearsals);
  }

  /** The start, or a state that a move has reached. */
  static ContactState state(DataNode node, int skills, int modes) {
    boolean isStart = Arrays.equals(node.numbers(2), new double[2]);
    return isStart ? ContactState.START : reached(node, skills, modes);
  }

  private static ContactState reached(DataNode node, int skills, int modes) {
    List<DataNode> pair = node.items(2);
    return new ContactState(pair.get(0).integer(1, skills), pair.get(1).integer(1, modes));
  }

  static Move.Kind kind(DataNode node) {
    return Stream.of(Move.Kind.PERFORM, Move.Kind.SEARCH)
        .filter(kind -> kind.word().equals(node.text()))
        .findFirst()
        .orElseThrow(() -> node.error("unknown move " + node.text(), "Write perform or search"));
  }

  private static SkillGraph skills(DataNode root) {
    List<DataNode> nodes = ModelNodes.some(root.get("goals"));
    int fingers = nodes.get(0).get("fingers").numbers().length;
    List<SkillGoal> goals = new ArrayList<>();
    for (DataNode goal : nodes) {
      goals.add(
          new SkillGoal(
              ModelNodes.pose(goal.get("pose")),
              Vec3.of(goal.get("force").numbers(3), 0),
              Arrays.stream(goal.get("fingers").numbers(fingers)).boxed().toList(),
              goal.get("duration").positive()));
    }
    List<SkillGraph.Edge> edges = new ArrayList<>();
    for (DataNode edge : ModelNodes.some(root.get("edges"))) {
      edges.add(
          new SkillGraph.Edge(
              edge.get("from").integer(SkillGraph.START, goals.size() - 1),
              edge.get("to").integer(SkillGraph.END, goals.size() - 1),
              edge.get("probability").positive()));
    }
    return new SkillGraph(root.get("object").text(), goals, edges);
  }

  private static Modes modes(DataNode root) {

    return new Modes(
        root.get("contact").positive(),
        ModelNodes.some(root.get("modes")).stream()
            .map(
                m ->
                    new Modes.Mode(
                        m.get("mean").numbers(Exploration.PARTS), m.get("radius").number()))
            .toList());
  }

  private static Goal written(SkillGoal goal) {
    return new Goal(
        ModelNodes.numbers(goal.objectFromTool()),
        triple(goal.force()),
        goal.fingers(),
        goal.duration());
  }

  private static double[] triple(Vec3 vector) {
    return new double[] {vector.x(), vector.y(), vector.z()};
  }

  private static List<int[]> pairs(Collection<ContactState> states) {
    return states.stream().map(GraphFile::pair).toList();
  }

  private static int[] pair(ContactState state) {
    return new int[] {state.skill(), state.mode()};
  }
}

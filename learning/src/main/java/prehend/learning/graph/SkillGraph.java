package prehend.learning.graph;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import prehend.core.geometry.Pose;

/**
 * Skills, and how often a teacher did one after another. Skills count from 1; node 0 is the start.
 */
public final class SkillGraph {
  static final int START = 0;

  /** Where an edge leads after the last skill of a demonstration. */
  static final int END = -1;

  record Edge(int from, int to, double probability) {}

  final List<SkillGoal> goals;
  final List<Edge> edges;
  private final String object;

  SkillGraph(String object, List<SkillGoal> goals, List<Edge> edges) {
    this.object = object;
    this.goals = List.copyOf(goals);
    this.edges = List.copyOf(edges);
  }

  /** The tracked object in whose frame the goals are. */
  public String object() {
    return object;
  }

  /** The number of skills. */
  public int size() {
    return goals.size() - 1;
  }

  static String name(int skill) {
    return "skill " + skill;
  }

  /** Where a skill takes the tool, in the frame of the {@link #object}. */
  public Pose goal(int skill) {
    return goals.get(skill).objectFromTool();
  }

  /** The share of the demonstrations of one skill in which another came next. */
  public double probability(int from, int to) {
    return edgesFrom(from).stream()
        .filter(edge -> edge.to == to)
        .mapToDouble(Edge::probability)
        .sum();
  }

  List<Edge> edgesFrom(int skill) {
    return edges.stream().filter(edge -> edge.from == skill).toList();
  }

  /** Whether the task usually ends with this skill. */
  boolean isLast(int skill) {
    return likeliestAfter(skill) == END;
  }

  int likeliestAfter(int skill) {
    return edgesFrom(skill).stream()
        .max(Comparator.comparingDouble(Edge::probability))
        .map(Edge::to)
        .orElse(END);
  }

  /** The skills of a walk from the start, each chosen by a function of the one before. */
  List<Integer> walk(IntUnaryOperator next) {
    // The limit ends a walk that is caught in a cycle.
    return IntStream.iterate(next.applyAsInt(START), skill -> skill != END, next)
        .limit(2L * size())
        .boxed()
        .toList();
  }

  /** A walk that takes each edge with its probability. */
  List<Integer> sample(RandomGenerator random) {
    return walk(
        skill -> {
          double left = random.nextDouble();
          for (Edge edge : edgesFrom(skill)) {
            left -= edge.probability;
            if (left < 0) {
              return edge.to;
            }
          }
          return likeliestAfter(skill);
        });
  }
}

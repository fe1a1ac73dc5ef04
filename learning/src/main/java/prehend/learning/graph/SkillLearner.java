package prehend.learning.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import prehend.core.Progress;
import prehend.core.io.InputException;
import prehend.core.recording.Recording;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.learning.clustering.SpectralClustering;

/** Sections III-B and III-C of Su et al. (2018): from demonstrations to a skill graph. */
public final class SkillLearner {
  private static final Setting<Double> LENGTH =
      Setting.number("goal-width", 0.003, 1e-5, 1, "the kernel's width for goal positions [m]");
  private static final Setting<Double> ANGLE =
      Setting.number("goal-angle", 0.08, 1e-4, 10, "the same for orientations and fingers [rad]");
  private static final Setting<Double> SUPPORT =
      Setting.number("support", 0.2, 0, 1, "the share of demonstrations that a skill must be in");

  private static final Setting<Double> RESOLUTION =
      Setting.number(
          "resolution", 0.15, 0, 10, "the share of a channel's deviation that segments ignore");

  /** What a user may set. */
  public static final List<Setting<?>> SETTINGS = List.of(LENGTH, ANGLE, SUPPORT, RESOLUTION);

  private static final int MOST_CLUSTERS = 60;

  /** Goals nearer than so many kernel widths to the start are still the start. */
  private static final double UNMOVED = 2;

  /** [N] */
  private static final double LEAST_PRESS = 2.5;

  /** A demonstration's arrival at a cluster; a second arrival there is another skill. */
  private record Node(int cluster, int arrival) {}

  private record Visit(Node node, SkillGoal goal) {}

  /** A skill graph, and what became of each demonstration. */
  public record Result(SkillGraph skills, List<Segments> demonstrations) {}

  /** A demonstration, the times at which it was cut [s], and the skills that it went through. */
  public record Segments(Recording recording, List<Double> changepoints, List<Arrival> arrivals) {}

  /** A skill's name, and when its goal was reached, from the demonstration's start [s]. */
  public record Arrival(String skill, double time) {}

  private SkillLearner() {}

  /** The times [s] at which a demonstration is cut, with or without its tactile channels. */
  public static List<Double> changepoints(Recording demo, boolean withTouch, Settings settings) {
    return new Demonstration(demo).changepoints(withTouch, settings.get(RESOLUTION));
  }

  /** Learns from recordings with the channels of {@link TouchRig#signals}. */
  public static Result learn(
      List<Recording> demos, Settings settings, long seed, Progress progress) {
    if (demos.isEmpty()) {
      throw new InputException("there are no demonstrations", "Record some with \"teach\"");
    }
    Recording.requireSameChannels(demos);
    double length = settings.get(LENGTH);
    double angle = settings.get(ANGLE);
    ToDoubleBiFunction<SkillGoal, SkillGoal> distance = (a, b) -> a.distanceTo(b, length, angle);
    List<SkillGoal> starts = new ArrayList<>();
    List<List<SkillGoal>> ends = new ArrayList<>();
    List<List<Double>> cuts = new ArrayList<>();
    for (Recording recording : demos) {
      Demonstration demo = new Demonstration(recording);
      List<Double> changepoints = demo.changepoints(true, settings.get(RESOLUTION));
      cuts.add(changepoints);
      List<SkillGoal> goals = demo.goals(changepoints, length, angle);
      SkillGoal start = goals.get(0);
      List<SkillGoal> moved =
          goals.stream().dropWhile(goal -> distance.applyAsDouble(start, goal) < UNMOVED).toList();
      if (moved.isEmpty()) {
        throw new InputException(
            "the robot never comes to rest away from its start in " + recording.name(),
            "Leave that demonstration out, or record it again");
      }
      starts.add(start);
      ends.add(moved);
      progress.report(ends.size(), demos.size());
    }
    List<SkillGoal> all = ends.stream().flatMap(List::stream).toList();
    int[] clusters = SpectralClustering.of(all, distance, MOST_CLUSTERS, seed);
    List<List<Visit>> walks = walks(ends, clusters, settings.get(SUPPORT) * demos.size());
    Map<Node, List<SkillGoal>> members = members(walks);
    List<Node> nodes = List.copyOf(members.keySet());
    List<Segments> segments = new ArrayList<>();
    for (int i = 0; i < demos.size(); i++) {
      segments.add(new Segments(demos.get(i), cuts.get(i), arrivals(walks.get(i), nodes)));
    }
    String object = new Demonstration(demos.get(0)).object;
    return new Result(graph(object, SkillGoal.mean(starts), members, walks), segments);
  }

  /** Removes over-segmentation: clusters that few demonstrations visit, then repeats. */
  private static List<List<Visit>> walks(List<List<SkillGoal>> ends, int[] clusters, double least) {
    List<List<Integer>> labels = new ArrayList<>();
    int at = 0;
    for (List<SkillGoal> goals : ends) {
      labels.add(Arrays.stream(clusters, at, at + goals.size()).boxed().toList());
      at += goals.size();
    }
    IntPredicate isSkill = c -> labels.stream().filter(own -> own.contains(c)).count() >= least;
    List<List<Visit>> walks = new ArrayList<>();
    for (int demo = 0; demo < ends.size(); demo++) {
      List<Visit> walk = new ArrayList<>();
      for (int i = 0; i < ends.get(demo).size(); i++) {
        int cluster = labels.get(demo).get(i);
        boolean repeats = !walk.isEmpty() && walk.get(walk.size() - 1).node.cluster == cluster;
        if (repeats) {
          // The robot was there at the first rest, but a push may have built up only by the last.
          Visit first = walk.remove(walk.size() - 1);
          walk.add(new Visit(first.node, ends.get(demo).get(i).lasting(first.goal.duration())));
        } else if (isSkill.test(cluster)) {
          long earlier = walk.stream().filter(visit -> visit.node.cluster == cluster).count();
          walk.add(new Visit(new Node(cluster, (int) earlier), ends.get(demo).get(i)));
        }
      }
      walks.add(walk);
    }
    if (walks.stream().allMatch(List::isEmpty)) {
      throw new InputException(
          "the demonstrations share no goal",
          "Teach one task, or widen the kernel with --set goal-width=METRES");
    }
    return walks;
  }

  private static List<Arrival> arrivals(List<Visit> walk, List<Node> nodes) {
    return walk.stream()
        .map(
            visit ->
                new Arrival(SkillGraph.name(1 + nodes.indexOf(visit.node)), visit.goal.duration()))
        .toList();
  }

  /** Each skill's goals, in the order of the skills' numbers. */
  private static Map<Node, List<SkillGoal>> members(List<List<Visit>> walks) {
    Map<Node, List<SkillGoal>> members = new LinkedHashMap<>();
    // The longest walk goes first, so that the skills' numbers follow the task's order.
    for (List<Visit> walk :
        walks.stream().sorted(Comparator.comparingInt(own -> -own.size())).toList()) {
      double before = 0;
      for (Visit visit : walk) {
        SkillGoal goal = visit.goal.lasting(visit.goal.duration() - before);
        members.computeIfAbsent(visit.node, node -> new ArrayList<>()).add(goal);
        before = visit.goal.duration();
      }
    }
    return members;
  }

  private static SkillGraph graph(
      String object, SkillGoal start, Map<Node, List<SkillGoal>> members, List<List<Visit>> walks) {
    List<SkillGoal> goals = new ArrayList<>(List.of(start.withForcesAbove(Double.MAX_VALUE)));
    members.values().forEach(own -> goals.add(SkillGoal.mean(own).withForcesAbove(LEAST_PRESS)));
    List<Node> nodes = List.copyOf(members.keySet());
    Map<Integer, List<Integer>> successors = new TreeMap<>();
    for (List<Visit> walk : walks.stream().filter(own -> !own.isEmpty()).toList()) {
      int from = SkillGraph.START;
      for (int i = 0; i <= walk.size(); i++) {
        int to = i < walk.size() ? 1 + nodes.indexOf(walk.get(i).node) : SkillGraph.END;
        successors.computeIfAbsent(from, skill -> new ArrayList<>()).add(to);
        from = to;
      }
    }
    List<SkillGraph.Edge> edges = new ArrayList<>();
    successors.forEach(
        (from, next) -> {
          for (int to : new TreeSet<>(next)) {
            double share = Collections.frequency(next, to) / (double) next.size();
            edges.add(new SkillGraph.Edge(from, to, share));
          }
        });
    return new SkillGraph(object, goals, edges);
  }
}

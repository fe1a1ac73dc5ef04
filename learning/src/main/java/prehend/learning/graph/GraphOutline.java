package prehend.learning.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import prehend.core.geometry.Vec3;
import prehend.core.skill.Outline;
import prehend.core.skill.Outline.Part;
import prehend.core.skill.Outline.Role;

/** Puts a manipulation graph into words: each skill, and within it the states that it ends in. */
final class GraphOutline {
  /** A move whose mean response is above this met something. */
  private static final double RESISTED = 0.5;

  private final ManipulationGraph graph;
  private final Experience experience;
  private final Planner planner;

  private GraphOutline(ManipulationGraph graph) {
    this.graph = graph;
    experience = graph.experience();
    planner = new Planner(graph, experience);
  }

  static Outline of(ManipulationGraph graph) {
    GraphOutline outline = new GraphOutline(graph);
    return new Outline("Manipulation graph", outline.parts(), outline.links(), Map.of());
  }

  private List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    parts.add(new Part(ContactState.START.name(), List.of(), "", Role.START));
    for (int skill = 1; skill <= graph.skills().size(); skill++) {
      int own = skill;
      parts.add(new Part(SkillGraph.name(skill), describe(skill)));
      Map<ContactState, Double> visits = experience.outcomes(seen -> seen.to().skill() == own);
      visits.keySet().stream()
          .sorted(
              Comparator.comparing((ContactState state) -> !graph.isOnTrack(state))
                  .thenComparing(visits::get, Comparator.reverseOrder()))
          .forEach(state -> parts.add(part(state)));
    }
    return parts;
  }

  private List<Outline.Link> links() {
    List<Outline.Link> links = new ArrayList<>();
    experience.counts.forEach(
        (seen, count) -> {
          double tried = Experience.total(experience.outcomes(seen.from(), seen.move()));
          String label = format("%s, %d of %.0f times", seen.move(), count, tried);
          links.add(new Outline.Link(seen.from().name(), seen.to().name(), label, count));
        });
    return links;
  }

  private Part part(ContactState state) {
    double[] mean = graph.modes.mean(state.mode());
    List<String> resisted =
        IntStream.range(1, Exploration.PARTS)
            .filter(part -> mean[part] > RESISTED)
            .mapToObj(Exploration.NAMES::get)
            .toList();
    List<String> lines = new ArrayList<>();
    lines.add(
        (mean[0] > RESISTED ? "the grip has changed, and " : "")
            + (resisted.isEmpty() ? "the tool is free" : "the tool cannot move ")
            + String.join(", ", resisted));
    if (graph.isGoal(state)) {
      return new Part(state.name(), lines, SkillGraph.name(state.skill()), Role.GOAL);
    }
    planner.best(state).ifPresent(move -> lines.add("best move: " + move));
    Role role = graph.isOnTrack(state) ? Role.SUCCESS : Role.FAILURE;
    return new Part(state.name(), lines, SkillGraph.name(state.skill()), role);
  }

  private List<String> describe(int skill) {
    SkillGoal goal = graph.skills().goals.get(skill);
    Vec3 place = goal.objectFromTool().position().times(1e3);
    List<String> lines = new ArrayList<>();
    lines.add("to " + rounded(place) + format(" mm in %.1f s", goal.duration()));
    if (goal.force().norm() > 0) {
      lines.add("pressing " + rounded(goal.force()) + " N");
    }
    if (graph.skills().goals.stream().map(GraphOutline::fingers).distinct().count() > 1) {
      lines.add("fingers at " + fingers(goal) + " rad");
    }
    return lines;
  }

  private static String fingers(SkillGoal goal) {
    return String.join(", ", goal.fingers().stream().map(angle -> format("%.2f", angle)).toList());
  }

  private static String rounded(Vec3 v) {
    return format("(%d, %d, %d)", Math.round(v.x()), Math.round(v.y()), Math.round(v.z()));
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}

package prehend.learning.graph;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Draws a manipulation graph as in figure 9 of Su et al. (2018): a box for each mode around the
 * states in it, green for success and red for failure. Dashed edges are the planner's recoveries.
 */
final class Dot {
  private final StringBuilder text = new StringBuilder();

  private Dot() {}

  static String of(ManipulationGraph graph) {
    Dot dot = new Dot();
    Experience experience = graph.experience();
    Set<ContactState> states = experience.outcomes(any -> true).keySet();
    dot.line("digraph manipulation {");
    dot.line("  rankdir=LR; newrank=true;");
    dot.line("  node [style=filled];");
    dot.line("  %s [label=start, fillcolor=white];", id(ContactState.START));
    for (int mode = 1; mode <= graph.modes.size(); mode++) {
      dot.line("  subgraph cluster_%d {", mode);
      dot.line("    label=\"mode %d\";", mode);
      for (ContactState state : states) {
        if (state.mode() == mode) {
          dot.line(
              "    %s [label=\"skill %d\", fillcolor=%s, peripheries=%d];",
              id(state),
              state.skill(),
              graph.isOnTrack(state) ? "palegreen" : "lightpink",
              graph.isGoal(state) ? 2 : 1);
        }
      }
      dot.line("  }");
    }
    dot.edges(graph, experience, states);
    dot.line("}");
    return dot.text.toString();
  }

  private void edges(ManipulationGraph graph, Experience experience, Set<ContactState> states) {
    experience.counts.forEach(
        (seen, count) -> {
          double chance = count / Experience.total(experience.outcomes(seen.from(), seen.move()));
          boolean searches = seen.move().kind() == Move.Kind.SEARCH;
          line(
              "  %s -> %s [label=\"%s%.2f\"%s];",
              id(seen.from()),
              id(seen.to()),
              searches ? "search " : "",
              chance,
              searches ? ", style=dashed, constraint=false" : "");
        });
    Planner planner = new Planner(graph, experience);
    for (ContactState state : states) {
      if (planner.best(state).equals(Optional.of(Move.BACK_OFF))) {
        line(
            "  %s -> %s [style=dashed, color=grey, constraint=false, tooltip=\"back off\"];",
            id(state), id(ContactState.START));
      }
    }
  }

  private static String id(ContactState state) {
    return "s" + state.skill() + "m" + state.mode();
  }

  private void line(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}

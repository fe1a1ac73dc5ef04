package prehend.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import prehend.core.internal.log.Entry;
import prehend.core.skill.Event;
import prehend.core.skill.Outline;
import prehend.core.skill.Outline.Part;
import prehend.core.skill.Outline.Role;

/** On a graph of one skill, in which every name is markup. */
class StoryTest {
  private static final Outline GRAPH =
      new Outline(
          "<i>graph",
          List.of(
              new Part("<i>start", List.of(), "", Role.START),
              new Part("<i>push", List.of("<i>gently")),
              new Part("<i>in", List.of("<i>snug"), "<i>push", Role.GOAL),
              new Part("<i>out", List.of("<i>loose"), "<i>push", Role.FAILURE)),
          List.of(new Outline.Link("<i>start", "<i>in", "<i>often", 9)),
          Map.of());

  private final Story story = new Story();

  private void pushes(String... states) {
    story.read(new Entry.Outlined(GRAPH));
    for (String state : states) {
      story.read(new Entry.Happened(new Event(0, Event.Type.SKILL, "<i>push", Map.of())));
      story.read(
          new Entry.Happened(new Event(1, Event.Type.MODE, "felt", Map.of(Outline.PART, state))));
    }
  }

  @Test
  void thePathRunsFromTheStartThroughStatesAndFailuresAreAlarms() {
    pushes("<i>out", "<i>odd", "<i>in");
    assertThat(story.path()).containsExactly("<i>start", "<i>out", "<i>odd", "<i>in");
    assertThat(story.lines(Story.Line::isAlarm))
        .map(Story.Line::cause)
        .containsExactly("<i>loose", "learning never saw this state");
  }

  @Test
  void theDrawingHasAStateThatTheModelLacksAndNamesStayText() {
    pushes("<i>odd");
    Page page = new Page("");
    Outlines.show(page, story.outline(), story.path());
    Plots.Span span = new Plots.Span(0, 1, "<i>push", true);
    SegmentChart.show(
        page, "", List.of(new SegmentChart.Row("<i>demo", List.of(span), List.of(), List.of())));
    assertThat(page.finish())
        .contains(">&lt;i&gt;odd</text>", "&lt;i&gt;often", ">&lt;i&gt;demo</text>")
        .doesNotContain("<i>");
  }
}

package prehend.experiments.internal.report;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import prehend.core.internal.log.Scenery.Prop;
import prehend.core.skill.Outline;
import prehend.experiments.internal.format.Escapes;
import prehend.experiments.internal.format.Numbers;
import prehend.experiments.internal.format.Table;
import prehend.experiments.internal.logs.LoggedResult;
import prehend.experiments.internal.logs.RunHeader;
import prehend.experiments.internal.report.KeyFrames.Moment;
import prehend.experiments.internal.report.Story.Line;
import prehend.experiments.internal.trial.Setup;
import prehend.experiments.internal.trial.Task;

/** The sections of a run's page, from its verdict down to what made it. */
final class RunPage {
  private static final int MOST_TURNS = 20;
  private static final int MOST_DECISIONS = 200;
  private static final int MOST_LINES = 2000;

  /** So many of a program's own signals say more than the raw sensors, which are then folded. */
  private static final int MANY_SIGNALS = 6;

  private final RunHeader header;
  private final Story story;
  private final RunTraces traces;
  private final Page page;
  private final Plots plots;

  RunPage(RunHeader header, Story story, RunTraces traces) {
    this.header = header;
    this.story = story;
    this.traces = traces;
    page = new Page(header.title());
    plots = new Plots(page, traces.grid());
  }

  /** The log ends at a time [s]; the page may show only a part of it. */
  void verdict(Optional<LoggedResult> ending, double end, boolean isPart) {
    if (ending.isPresent()) {
      LoggedResult verdict = ending.get();
      banner(verdict.passed() ? "good" : "bad", verdict.word(), verdict.reason());
      page.note("After " + seconds(end) + " s on the robot's clock. " + verdict.source());
    } else {
      banner("unknown", "No verdict", "the log is cut off after " + seconds(end) + " s");
      page.note(
          "The run was killed, lost its disk or still goes on. All below is what was logged.");
    }
    if (isPart) {
      TimeGrid grid = traces.grid();
      page.alert("This page shows " + seconds(grid.start()) + " to " + seconds(grid.end()) + " s.");
    }
    List<List<String>> turns =
        story.lines(Line::isTurn).stream()
            .map(
                turn ->
                    row(
                        turn,
                        turn.kind(),
                        turn.text() + (turn.cause().isEmpty() ? "" : ": ") + turn.cause()))
            .toList();
    if (!turns.isEmpty()) {
      page.section("Turning points");
      timed(List.of("kind", "what"), turns, MOST_TURNS);
    }
  }

  void keyFrames(List<Prop> props, List<Moment> moments) {
    if (moments.isEmpty() || props.stream().allMatch(prop -> prop.solids().isEmpty())) {
      return;
    }
    page.section("Key frames")
        .note(
            (Task.isSimulated(header.setup().robot())
                    ? "The true scene, which the program does not see."
                    : "The robot alone, where its encoders put it.")
                + " Click a picture, or a row with a time, to zoom the plots to it.");
    Painter painter =
        new Painter(props, new Viewpoint(props, moments.stream().map(Moment::poses).toList()));
    page.html("<div class=\"frames\">");
    for (Moment moment : moments) {
      page.html(
          String.format(
              Locale.ROOT,
              "<figure data-time=\"%1$s\"%2$s><img width=\"%3$d\" height=\"%4$d\" alt=\"The scene at"
                  + " %1$s s\" src=\"data:image/png;base64,%5$s\">"
                  + "<figcaption><b>%1$s s</b> %6$s</figcaption></figure>",
              seconds(moment.time()),
              moment.alarming() ? " class=\"alarming\"" : "",
              Painter.WIDTH,
              Painter.HEIGHT,
              Base64.getEncoder().encodeToString(painter.paint(moment.poses())),
              Escapes.html(moment.caption())));
    }
    page.html("</div>");
  }

  String finish(Optional<LoggedResult> verdict) {
    overTime();
    decisions();
    Outline outline = story.outline();
    if (!outline.parts().isEmpty()) {
      Outlines.show(page, outline, story.path());
    }
    page.section("Record");
    List<List<String>> lines =
        story.lines().stream().map(line -> row(line, line.kind(), line.text())).toList();
    page.folded(
        "All that the program did and said",
        inner -> timed(List.of("kind", "what"), lines, MOST_LINES));
    verdict.ifPresent(this::metrics);
    provenance();
    plots.finish();
    return page.finish();
  }

  private void overTime() {
    page.section("Time line");
    plots.instructions();
    page.html("<section>");
    plots.timeLine(
        story.lanes(traces.grid().end()),
        story.lines(Line::isAlarm).stream().map(Line::time).toList());
    List<List<Curve>> monitors = traces.monitors();
    for (int m = 0; m < monitors.size(); m++) {
      page.element("h3", monitors.size() == 1 ? "Monitor" : "Monitor " + (m + 1));
      plots.compressed(new Quantity("deviation", "no unit"), monitors.get(m));
    }
    List<Curve> signals = traces.signals();
    if (!signals.isEmpty()) {
      page.element("h3", "Signals");
      if (traces.hasBands()) {
        page.note(
            "Those with a band are as the monitor judged them, after its filters. The band is the expected mean ± "
                + Curve.SPREAD
                + " deviations; where there is none, nothing was expected.");
      }
      Map<String, String> units = story.outline().units();
      plots.byQuantity(signals, channel -> Quantity.of(channel, units));
    }
    if (signals.size() < MANY_SIGNALS) {
      page.element("h3", "Sensors");
      sensors();
    } else {
      page.folded("Sensors", inner -> sensors());
    }
    page.html("</section>");
  }

  private void sensors() {
    page.note(
        "As the robot reported them: a wrench is in its sensor's frame, with the hand's weight.");
    plots.byQuantity(traces.sensors(), traces::quantityOfSensor);
  }

  /** Each action, with what the program had last said that it saw and planned. */
  private void decisions() {
    List<List<String>> rows = new ArrayList<>();
    String seen = "";
    String plan = "";
    for (Line line : story.lines()) {
      seen = line.is("see") ? line.text() : seen;
      plan = line.is("plan") ? line.text() : plan;
      if (line.is("action")) {
        rows.add(row(line, seen, plan, line.text(), line.part()));
        plan = "";
      }
    }
    if (!rows.isEmpty()) {
      page.section("Plans");
      timed(List.of("sees", "plans", "does", "by"), rows, MOST_DECISIONS);
    }
  }

  private void metrics(LoggedResult verdict) {
    List<List<String>> rows = new ArrayList<>();
    verdict
        .metrics()
        .forEach(
            (name, value) ->
                rows.add(
                    List.of(
                        Quantity.ofMetric(name).label(),
                        value == null ? "" : Numbers.brief(value))));
    page.element("h3", "Metrics").table(new Table(List.of("metric", "value"), 1, rows));
  }

  private void provenance() {
    Setup setup = header.setup();
    List<List<String>> settings = new ArrayList<>();
    setup.settings().forEach((key, value) -> settings.add(List.of(key, value)));
    settings.add(List.of("model", setup.model() == null ? "shipped" : setup.model()));
    settings.add(List.of("model checksum", setup.modelChecksum()));
    page.element("h3", "What made this run")
        .provenance(header.provenance())
        .element("pre", setup.command(header.seed()))
        .folded(
            "Settings", inner -> inner.table(new Table(List.of("setting", "value"), 2, settings)));
  }

  private void banner(String style, String word, String reason) {
    page.html(
        "<p class=\"verdict " + style + "\"><b>" + word + ":</b> " + Escapes.html(reason) + "</p>");
  }

  /** A table whose rows start with a time. One that is too long loses its middle. */
  private void timed(List<String> columns, List<List<String>> rows, int most) {
    List<String> names = new ArrayList<>(List.of("time [s]"));
    names.addAll(columns);
    List<List<String>> shown = new ArrayList<>(rows);
    if (rows.size() > most) {
      shown.subList(most / 2, rows.size() - most / 2).clear();
      page.note("The first and the last " + most / 2 + " of " + rows.size() + ".");
    }
    page.html("<div class=\"timed\">").table(new Table(names, names.size(), shown)).html("</div>");
  }

  private static List<String> row(Line line, String... cells) {
    List<String> row = new ArrayList<>(List.of(seconds(line.time())));
    row.addAll(List.of(cells));
    return row;
  }

  private static String seconds(double time) {
    return String.format(Locale.ROOT, "%.2f", time);
  }
}

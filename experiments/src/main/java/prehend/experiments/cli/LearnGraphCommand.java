package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.io.OutputFiles;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.experiments.internal.format.Numbers;
import prehend.experiments.internal.report.ModelReport;
import prehend.learning.graph.Experimenter;
import prehend.learning.graph.GraphLearner;
import prehend.learning.graph.ManipulationGraph;
import prehend.learning.graph.ManipulationGraph.Label;
import prehend.learning.graph.SkillGraph;
import prehend.learning.graph.SkillLearner;
import prehend.worlds.Rehearsable;
import prehend.worlds.Worlds;
import prehend.worlds.internal.scene.SceneFile;
import prehend.worlds.internal.touch.ContactEvents;

/** Learns a manipulation graph from demonstrations, or updates one from its runs. */
@Command(
    name = "graph",
    description =
        "Learn a manipulation graph: skills from demonstrations, then contact modes from"
            + " simulated replays. With --update, add what runs of a graph went through.",
    footer =
        "%nExamples:%n  prehend learn graph demos --out peg.json --dot peg.dot"
            + "%n  prehend learn graph run.json --update peg.json --set novel=failure --out peg.json")
final class LearnGraphCommand implements Subcommand {
  private static final Setting<Label> NOVEL =
      Setting.choice("novel", Label.NONE, "the label for novel modes in the runs");
  private static final int RUN_LIMIT_MEBIBYTES = 16;

  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "Demonstrations or folders; with --update, what \"run --json\" printed.")
  List<Path> inputs = List.of();

  @Option(names = "--out", paramLabel = "PATH", required = true, description = "The graph's file.")
  Path out = Path.of("");

  @Option(names = "--dot", paramLabel = "PATH", description = "Also draw it, for Graphviz.")
  @Nullable Path dot;

  @Option(names = "--update", paramLabel = "GRAPH", description = "The graph that made the runs.")
  @Nullable Path update;

  @Option(names = "--scene", paramLabel = "FILE", description = "The scene file that was taught.")
  @Nullable Path scene;

  @Mixin SeedOption seed = new SeedOption();
  @Mixin SetOption set = new SetOption();

  @Override
  public Answer run(Console console) {
    long start = System.nanoTime();
    requireOutputs();
    Map<String, Object> json = new LinkedHashMap<>();
    Learned learned =
        update == null ? learn(console, json) : new Learned(updated(update), page -> page);
    ManipulationGraph graph = learned.graph();
    double seconds = (System.nanoTime() - start) / 1e9;
    graph.write(out);
    if (dot != null) {
      OutputFiles.write(dot, graph.toDot());
    }
    Pages.ofModel(console, out, page -> learned.origin().apply(page.graph(graph)));
    json.put("skills", graph.skills().size());
    json.put("modes", graph.modeCount());
    json.put("successModes", graph.successModeCount());
    json.put("seconds", seconds);
    json.put("out", out);
    return Answer.done(
        Console.format(
            "Learned %s and %s, %d of them of success, in %.1f s. Wrote %s",
            Numbers.count(graph.skills().size(), "skill"),
            Numbers.count(graph.modeCount(), "contact mode"),
            graph.successModeCount(),
            seconds,
            out),
        json);
  }

  /** The graph that is updated may be replaced, but no other input, and not by the drawing. */
  private void requireOutputs() {
    List<Path> read = update == null ? RecordingFiles.files(inputs) : inputs;
    for (Path output : dot == null ? List.of(out) : List.of(out, dot)) {
      read.forEach(input -> OutputFiles.requireApart(input, output));
      Optional.ofNullable(scene).ifPresent(input -> OutputFiles.requireApart(input, output));
      OutputFiles.requireWritable(output);
    }
    if (dot != null && update != null) {
      OutputFiles.requireApart(update, dot);
    }
    if (dot != null && dot.toAbsolutePath().normalize().equals(out.toAbsolutePath().normalize())) {
      throw new InputException(dot, "this is both --out and --dot", "Give each a file of its own");
    }
  }

  private Learned learn(Console console, Map<String, Object> json) {
    Settings settings =
        set.of(SkillLearner.SETTINGS, GraphLearner.SETTINGS, RecordingFiles.SETTINGS);
    List<Recording> demos = new ArrayList<>();
    Map<String, List<Double>> contacts = new HashMap<>();
    ContactEvents.Score touch = ContactEvents.Score.NONE;
    ContactEvents.Score pose = ContactEvents.Score.NONE;
    for (Path file : RecordingFiles.files(inputs)) {
      List<Recording> read = RecordingFiles.read(file, settings, console::warn);
      demos.addAll(read);
      List<Double> events = ContactEvents.of(file).orElse(null);
      if (events != null) {
        contacts.put(read.get(0).name(), events);
        touch = touch.plus(score(events, read.get(0), true, settings));
        pose = pose.plus(score(events, read.get(0), false, settings));
      }
    }
    SkillLearner.Result segmented;
    try (ProgressDisplay bar = console.progress("segmenting")) {
      segmented = SkillLearner.learn(demos, settings, seed.value, bar);
    }
    json.put("demos", demos.size());
    if (touch.events() > 0) {
      console.say(
          Console.format(
              "Changepoints find %d of %d true contact events; F1 is %.2f, and %.2f by pose alone",
              touch.found(), touch.events(), touch.f1(), pose.f1()));
      json.put("segmentation", new Scores(touch.recall(), touch.f1(), pose.recall(), pose.f1()));
    }
    SkillGraph skills = segmented.skills();
    Experimenter experimenter = worldOf(skills).experimenter();
    try (ProgressDisplay bar = console.progress("replaying")) {
      return new Learned(
          GraphLearner.learn(skills, experimenter, settings, seed.value, bar),
          page -> page.segments(segmented, contacts));
    }
  }

  private ManipulationGraph updated(Path file) {
    Label label = set.of(List.of(NOVEL)).get(NOVEL);
    ManipulationGraph graph = ManipulationGraph.read(file);
    for (Path input : inputs) {
      DataNode run = DataNode.read(input, RUN_LIMIT_MEBIBYTES);
      DataNode world = run.get("setup").get("world");
      if (!world.text().equals(worldOf(graph.skills()).name())) {
        throw world.error("this is a run of " + world.text(), "Give runs of the graph in " + file);
      }
      graph = graph.updated(run, label);
    }
    return graph;
  }

  private static ContactEvents.Score score(
      List<Double> events, Recording demo, boolean withTouch, Settings settings) {
    return ContactEvents.Score.of(events, SkillLearner.changepoints(demo, withTouch, settings));
  }

  private Rehearsable worldOf(SkillGraph skills) {
    List<Rehearsable> worlds =
        (scene == null ? Worlds.all().stream() : Stream.of(SceneFile.read(scene)))
            .filter(Rehearsable.class::isInstance)
            .map(Rehearsable.class::cast)
            .toList();
    List<String> objects = worlds.stream().map(Rehearsable::object).toList();
    if (!objects.contains(skills.object())) {
      throw new InputException(
          "no world has a \"" + skills.object() + "\" to replay the skills on",
          objects.isEmpty()
              ? "Give a scene whose program is graph"
              : "Give its --scene, or name its columns after one of " + String.join(", ", objects));
    }
    return worlds.get(objects.indexOf(skills.object()));
  }

  /** A graph, and what its page says of where it came from. */
  private record Learned(ManipulationGraph graph, UnaryOperator<ModelReport> origin) {}

  private record Scores(double recall, double f1, double poseRecall, double poseF1) {}
}

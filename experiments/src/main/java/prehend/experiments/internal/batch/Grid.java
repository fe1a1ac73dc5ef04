package prehend.experiments.internal.batch;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import prehend.core.internal.Texts;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.experiments.internal.trial.Setup;
import prehend.experiments.internal.trial.Task;
import prehend.worlds.World;
import prehend.worlds.Worlds;
import prehend.worlds.internal.FileNames;

/** The worlds, robots, models and settings of one block of a file. Each combination is tried. */
final class Grid {
  static final List<String> KEYS =
      List.of("worlds", "robots", "models", "set", "sweep", "world", "robot", "model", "settings");

  private static final String SHIPPED = "shipped";

  private final Request request;
  private final DataNode place;
  private final Map<String, List<DataNode>> choices = new HashMap<>();
  private final Map<String, List<DataNode>> settings = new LinkedHashMap<>();
  private final Set<String> setHere = new HashSet<>();

  Grid(Request request, DataNode place) {
    this.request = request;
    this.place = place;
  }

  /** This grid with what a block says on top of it. */
  Grid with(DataNode block, Map<String, DataNode> keys) {
    Grid grid = new Grid(request, block);
    grid.choices.putAll(choices);
    grid.settings.putAll(settings);
    keys.forEach(
        (key, node) -> {
          switch (key) {
            case "world", "robot", "model" -> grid.choose(key, node, keys);
            case "worlds", "robots", "models" ->
                grid.choose(key.replaceFirst("s$", ""), node, keys);
            case "set", "settings" ->
                Entries.of(node).forEach((k, v) -> grid.set(k, v, List.of(v)));
            case "sweep" -> grid.sweep(node);
            default -> {}
          }
        });
    return grid;
  }

  /** Adds a condition for each combination; those of one of several blocks say what it set. */
  void expand(Optional<String> name, boolean oneOfSeveral, List<Condition> conditions) {
    List<DataNode> worlds = choices.get("world");
    if (worlds == null) {
      throw place.error("no world is named", "Add a line such as \"worlds: [blocks]\"");
    }
    Set<String> shown = oneOfSeveral && name.isEmpty() ? setHere : Set.of();
    for (DataNode node : worlds) {
      String worldName = FileNames.isScene(node.text()) ? "" + node.path() : node.text();
      World world = Entries.at(node, () -> Worlds.named(worldName));
      String own = Condition.labelOf(world.name());
      String label = name.map(n -> worlds.size() > 1 ? n + " " + own : n).orElse(own);
      List<Cell> cells = List.of(new Cell(label, Map.of()));
      for (Axis axis : axes(world)) {
        cells = cross(cells, axis, shown.contains(axis.key), conditions.size());
      }
      for (Cell cell : cells) {
        add(new Condition(cell.name, setup(world, cell.values)), conditions);
      }
    }
  }

  private void choose(String key, DataNode node, Map<String, DataNode> keys) {
    if (keys.containsKey(key) && keys.containsKey(key + "s")) {
      throw node.error("both \"" + key + "\" and \"" + key + "s\" are given", "Keep one");
    }
    choices.put(key, Entries.values(node, key + "s"));
    setHere.add("--" + key);
  }

  private void sweep(DataNode node) {
    if (node.isList() ? node.items().isEmpty() : node.keys().isEmpty()) {
      throw Entries.empty(node, "sweep");
    }
    Entries.of(node).forEach((key, list) -> set(key, list, Entries.values(list, key)));
  }

  private void set(String key, DataNode node, List<DataNode> values) {
    if (!setHere.add(key.toLowerCase(Locale.ROOT))) {
      throw node.error("\"" + key + "\" is set twice", "Keep it under either set or sweep");
    }
    settings.put(key.toLowerCase(Locale.ROOT), values);
  }

  /** Checks each value where it stands, so that an error names its line. */
  private List<Axis> axes(World world) {
    List<Axis> axes = new ArrayList<>();
    Set<String> overridden = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    request.settings().keySet().forEach(key -> overridden.add(key.strip()));
    if (request.robot().isEmpty() && choices.containsKey("robot")) {
      axes.add(
          axis("--robot", choices.get("robot"), text -> Task.simulatedRobot(world, robot(text))));
    }
    if (request.model().isEmpty() && choices.containsKey("model")) {
      axes.add(axis("--model", choices.get("model"), this::model));
    }
    settings.forEach(
        (key, values) -> {
          if (!overridden.contains(key)) {
            axes.add(axis(key, values, text -> Task.settings(world, Map.of(key, text))));
          }
        });
    return axes;
  }

  private static Axis axis(String key, List<DataNode> nodes, Function<String, ?> check) {
    Set<String> values = new LinkedHashSet<>();
    for (DataNode node : nodes) {
      String text = node.text();
      Entries.at(node, () -> check.apply(text));
      if (!values.add(text)) {
        throw node.error("\"" + text + "\" is listed twice", "Remove one");
      }
    }
    return new Axis(key, List.copyOf(values));
  }

  private List<Cell> cross(List<Cell> cells, Axis axis, boolean show, int earlier) {
    if (earlier + (long) cells.size() * axis.values.size() > ExperimentFile.MOST_CONDITIONS) {
      throw tooMany();
    }
    List<Cell> crossed = new ArrayList<>();
    for (Cell cell : cells) {
      for (String value : axis.values) {
        Map<String, String> values = new LinkedHashMap<>(cell.values);
        values.put(axis.key, value);
        String label = " " + axis.key.replace("--", "") + "=" + value;
        crossed.add(new Cell(cell.name + (show || axis.values.size() > 1 ? label : ""), values));
      }
    }
    return crossed;
  }

  private Setup setup(World world, Map<String, String> values) {
    Map<String, String> given = new LinkedHashMap<>(values);
    Optional<String> robot =
        Optional.ofNullable(given.remove("--robot")).map(this::robot).or(request::robot);
    Optional<Path> model =
        Optional.ofNullable(given.remove("--model")).flatMap(this::model).or(request::model);
    given.putAll(request.settings());
    return Request.setup(world, robot.orElse(Task.SIMULATED), given, model);
  }

  /** A robot in a file is simulated, and an arm's path counts from the file's folder. */
  private String robot(String text) {
    String name = text.replaceFirst("(?i)^" + Task.SIMULATED + ":", "");
    return FileNames.isArm(name) ? Task.SIMULATED + ":" + beside(name) : text;
  }

  private Path beside(String path) {
    try {
      return place.file().resolveSibling(path.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new InputException(Texts.quoted(path) + " cannot name a file", "Check the path");
    }
  }

  /** A model's path counts from the experiment file's folder. */
  private Optional<Path> model(String text) {
    if (text.equalsIgnoreCase(SHIPPED)) {
      return Optional.empty();
    }
    Path path = beside(text);
    if (!Files.exists(path)) {
      throw new InputException(
          "there is no model \"" + text + "\"",
          "Give a path from this file's folder, or " + SHIPPED);
    }
    return Optional.of(path);
  }

  private void add(Condition condition, List<Condition> conditions) {
    if (conditions.size() == ExperimentFile.MOST_CONDITIONS) {
      throw tooMany();
    }
    if (conditions.stream().anyMatch(other -> other.name().equals(condition.name()))) {
      throw place.error(
          "two conditions are called \"" + condition.name() + "\"", "Give each its own name");
    }
    conditions.add(condition);
  }

  private InputException tooMany() {
    return place.error(
        "there are more than " + ExperimentFile.MOST_CONDITIONS + " conditions",
        "Sweep fewer values, or split the file");
  }

  private record Axis(String key, List<String> values) {}

  private record Cell(String name, Map<String, String> values) {}
}

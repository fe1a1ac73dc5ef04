package prehend.worlds.internal.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;
import prehend.worlds.GoalReferee;
import prehend.worlds.Referee;

/** One of the situations that a scene can be in: its objects, its goal and how it is taught. */
record Case(
    String name,
    List<Prop> props,
    DataNode success,
    Map<String, DataNode> reasons,
    List<Step> steps) {
  private static final List<String> KEYS = List.of("objects", "success", "reasons", "teach");
  private static final int MOST_OBJECTS = 100;

  /** The scene's own entries, with those of a case in their place where it has any. */
  static Case read(
      String name, DataNode scene, Optional<DataNode> own, Function<DataNode, Path> meshes) {
    own.ifPresent(Case::requireKeys);
    DataNode objects = scene.get("objects");
    if (objects.keys().isEmpty() || objects.keys().size() > MOST_OBJECTS) {
      throw objects.error(
          "there are " + objects.keys().size() + " objects", "Give 1 to " + MOST_OBJECTS);
    }
    Optional<DataNode> changes = own.flatMap(node -> node.find("objects"));
    changes.ifPresent(node -> node.allowOnly(List.copyOf(objects.keys())));
    List<Prop> props = new ArrayList<>();
    List<String> names = new ArrayList<>();
    objects
        .entries()
        .forEach(
            (object, entry) -> {
              SceneFile.requireName(object, entry);
              Map<String, DataNode> keys = keys(entry, changes.flatMap(node -> node.find(object)));
              props.add(Prop.read(object, entry, keys, names, meshes));
              names.add(object);
            });
    DataNode success =
        own.flatMap(node -> node.find("success")).orElseGet(() -> scene.get("success"));
    props.forEach(prop -> requireMassToRest(prop, success));
    return new Case(
        name,
        List.copyOf(props),
        success,
        own.flatMap(node -> node.find("reasons"))
            .or(() -> scene.find("reasons"))
            .map(DataNode::entries)
            .orElse(Map.of()),
        own.flatMap(node -> node.find("teach"))
            .or(() -> scene.find("teach"))
            .map(list -> Step.readAll(list, props))
            .orElse(List.of()));
  }

  /** The objects of one trial, wherever the robot is. */
  List<SceneObject> draw(RandomGenerator random) {
    return Layout.draw(props, List.of(), random);
  }

  Referee referee(Simulation simulation) {
    GoalReferee referee = at(success, () -> new GoalReferee(simulation, success.text()));
    reasons.forEach(
        (condition, node) -> {
          String sentence = node.text();
          at(node, () -> referee.saying(sentence, condition));
        });
    return referee;
  }

  /** Within braces, YAML ends a value at its first comma and takes the rest for a key. */
  private static void requireKeys(DataNode own) {
    if (own.keys().stream().anyMatch(key -> key.contains(")"))) {
      throw own.error("a comma cuts this case's formula in two", "Put the formula in quotes");
    }
    own.allowOnly(KEYS);
  }

  /** A fixture weighs nothing, so it is never on anything. */
  private static void requireMassToRest(Prop prop, DataNode success) {
    Pattern resting = Pattern.compile("\\bon\\s*\\(\\s*" + prop.name() + "\\s*,");
    if (prop.mass().isEmpty() && resting.matcher(success.text()).find()) {
      throw success.error(
          "\"" + prop.name() + "\" has no mass, so it never moves and is on nothing",
          "Give it a mass, or put what is on top first in on(X, Y)");
    }
  }

  private static GoalReferee at(DataNode place, Supplier<GoalReferee> parsing) {
    try {
      return parsing.get();
    } catch (InputException e) {
      throw e.at(place.file(), place.line());
    }
  }

  /** A shape or a place that a case gives replaces the whole of the object's own. */
  private static Map<String, DataNode> keys(DataNode entry, Optional<DataNode> change) {
    Map<String, DataNode> keys = new LinkedHashMap<>(entry.allowOnly(Prop.KEYS).entries());
    if (change.isPresent()) {
      Map<String, DataNode> changed = change.get().allowOnly(Prop.KEYS).entries();
      if (Shapes.KINDS.stream().anyMatch(changed::containsKey)) {
        Shapes.KINDS.forEach(keys::remove);
        keys.remove("scale");
      }
      if (changed.containsKey("xyz")) {
        keys.keySet().removeAll(List.of("on", "xy"));
      } else if (changed.containsKey("on")) {
        keys.remove("xyz");
      }
      keys.putAll(changed);
    }
    return keys;
  }
}

package prehend.control.moveit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import prehend.control.collision.CollisionScene;
import prehend.control.collision.NamePair;
import prehend.control.collision.Proximities;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Solid;
import prehend.core.io.DataNode;
import prehend.core.io.Names;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

/** Turns the objects and the allowed collision matrix of one PlanningScene into a scene. */
final class SceneReader {
  /** The robot's base may be this deep in what it stands on [m]. */
  private static final double RESTING_DEPTH = 1e-3;

  private static final int MOST_OBJECTS = 5000;

  /** The solids are in the frame of the link that holds them, or else of the root. */
  private record Item(Optional<String> link, List<Solid> solids, List<String> touchLinks) {}

  private final RobotModel model;
  private final Srdf srdf;
  private final Consumer<String> warnings;
  private final Map<String, Item> items = new LinkedHashMap<>();

  SceneReader(RobotModel model, Srdf srdf, Consumer<String> warnings) {
    this.model = model;
    this.srdf = srdf;
    this.warnings = warnings;
  }

  void addWorld(DataNode world, Frames frames) {
    world.allowOnly(List.of("collision_objects", "octomap"));
    Optional<DataNode> octomap = world.find("octomap").flatMap(map -> map.find("octomap"));
    if (octomap.flatMap(map -> map.find("data")).filter(SceneReader::holdsData).isPresent()) {
      throw octomap.get().error("an octomap is not supported", "Give its cells as boxes");
    }
    for (DataNode object : world.items("collision_objects")) {
      Pose rootFromFrame = frames.rootFromHeader(object);
      put(object, new Item(Optional.empty(), solids(object, rootFromFrame), List.of()));
    }
  }

  /** Adds what a RobotState holds. An object without shapes is taken from the world. */
  void addAttached(DataNode state, Frames frames) {
    for (DataNode attached : state.items("attached_collision_objects")) {
      DataNode link = attached.get("link_name");
      DataNode object = attached.get("object");
      if (!srdf.links().contains(link.text())) {
        throw link.error(
            "unknown link \"" + link.text() + "\"", Names.suggest(link.text(), srdf.links()));
      }
      Pose linkFromRoot = frames.rootFrom(link).inverse();
      Pose rootFromFrame = frames.rootFrom(RosMessages.frame(object).orElse(link));
      List<Solid> solids = solids(object, linkFromRoot.times(rootFromFrame));
      Item before = items.remove(name(object));
      if (solids.isEmpty() && before != null) {
        Pose change = before.link.isEmpty() ? linkFromRoot : Pose.IDENTITY;
        solids = before.solids.stream().map(solid -> solid.in(change)).toList();
      }
      List<String> touching = attached.items("touch_links").stream().map(DataNode::text).toList();
      put(object, new Item(Optional.of(link.text()), solids, touching));
    }
  }

  /** The scene. {@code byDesign} is asked only if no file lists links that may touch. */
  CollisionScene build(DataNode scene, Supplier<List<NamePair>> byDesign) {
    warnOfPadding(scene, "link_padding", "padding", 0);
    warnOfPadding(scene, "link_scale", "scale", 1);
    Set<String> known = new LinkedHashSet<>(srdf.links());
    known.addAll(items.keySet());
    Set<NamePair> allowed = new LinkedHashSet<>(srdf.disabled());
    scene.find("allowed_collision_matrix").ifPresent(matrix -> apply(matrix, known, allowed));
    if (allowed.stream().noneMatch(p -> srdf.links().containsAll(List.of(p.first(), p.second())))) {
      allowed.addAll(byDesign.get());
    }
    CollisionScene.Builder builder = CollisionScene.builder(model).strict();
    items.forEach(
        (id, item) -> {
          for (Solid solid : item.solids) {
            item.link.ifPresentOrElse(
                link -> builder.attach(id, link, solid), () -> builder.obstacle(id, solid));
          }
          item.touchLinks.forEach(link -> allowed.add(new NamePair(id, link)));
        });
    // MoveIt keeps entries for objects that have left the scene.
    allowed.removeIf(pair -> !known.contains(pair.first()) || !known.contains(pair.second()));
    CollisionScene built = builder.ignore(allowed).build();
    Set<NamePair> resting = resting(built);
    return resting.isEmpty() ? built : builder.ignore(resting).build();
  }

  private List<Solid> solids(DataNode object, Pose ownerFromFrame) {
    return ObjectShapes.of(object, warnings).stream().map(s -> s.in(ownerFromFrame)).toList();
  }

  private void put(DataNode object, Item item) {
    DataNode id = object.get("id");
    Optional<DataNode> operation = object.find("operation");
    // rostopic prints the byte 0 as such, and ros2 topic as the character with that code.
    if (!operation.map(o -> o.text().toLowerCase(Locale.ROOT).matches("add|0|\0")).orElse(true)) {
      throw operation.get().error("a scene's objects can only be added", "Save the whole scene");
    }
    if (item.solids.isEmpty()) {
      throw id.error("object \"" + id.text() + "\" has no shape", "Give it primitives or meshes");
    }
    if (items.put(name(object), item) != null) {
      throw id.error("\"" + id.text() + "\" already names an object", "Give each its own id");
    }
    if (items.size() > MOST_OBJECTS) {
      throw id.error(
          "the scene has more than " + MOST_OBJECTS + " objects", "Join shapes into one object");
    }
  }

  /** MoveIt lets an object share its id with a link. */
  private String name(DataNode object) {
    String id = object.get("id").text();
    boolean taken =
        srdf.links().contains(id) && !model.links().get(model.linkIndex(id)).solids().isEmpty();
    return taken ? id + " (object)" : id;
  }

  /** An entry of the matrix overrides the SRDF, and a default entry yields to both. */
  private static void apply(DataNode matrix, Set<String> known, Set<NamePair> allowed) {
    List<DataNode> defaults =
        RosMessages.matching(matrix, "default_entry_values", "default_entry_names");
    for (int i = 0; i < defaults.size(); i++) {
      String name = matrix.items("default_entry_names").get(i).text();
      if (defaults.get(i).bool() && known.contains(name)) {
        known.forEach(other -> allowed.add(new NamePair(name, other)));
      }
    }
    List<DataNode> names = matrix.items("entry_names");
    List<DataNode> rows = RosMessages.matching(matrix, "entry_values", "entry_names");
    for (int i = 0; i < rows.size(); i++) {
      List<DataNode> row = rows.get(i).isMap() ? rows.get(i).items("enabled") : rows.get(i).items();
      if (row.size() != names.size()) {
        throw rows.get(i).error("this row has " + row.size() + " values", "Give " + names.size());
      }
      for (int j = i + 1; j < row.size(); j++) {
        NamePair pair = new NamePair(names.get(i).text(), names.get(j).text());
        if (row.get(j).bool()) {
          allowed.add(pair);
        } else {
          allowed.remove(pair);
        }
      }
    }
  }

  /** The obstacles on which the fixed links stand. */
  private Set<NamePair> resting(CollisionScene scene) {
    Proximities near = new Proximities(scene);
    Set<NamePair> resting = new LinkedHashSet<>();
    List<NamePair> sunk = new ArrayList<>();
    for (int i = near.find(new Kinematics(model), RESTING_DEPTH) - 1; i >= 0; i--) {
      if (items.containsKey(near.second(i)) && isFixedLink(near.first(i))) {
        NamePair pair = new NamePair(near.first(i), near.second(i));
        (near.distance(i) > -RESTING_DEPTH ? resting : sunk).add(pair);
      }
    }
    sunk.forEach(resting::remove);
    return resting;
  }

  private boolean isFixedLink(String name) {
    return srdf.links().contains(name) && model.bodyOf(model.linkIndex(name)) == 0;
  }

  private void warnOfPadding(DataNode scene, String list, String key, double neutral) {
    scene.items(list).stream()
        .filter(entry -> entry.find(key).map(DataNode::number).orElse(neutral) != neutral)
        .findFirst()
        .map(entry -> entry.error("\"" + list + "\" is not applied", "Enlarge the shapes instead"))
        .ifPresent(problem -> warnings.accept(problem.getMessage()));
  }

  private static boolean holdsData(DataNode data) {
    return data.isList() ? !data.items().isEmpty() : !data.text().isEmpty();
  }
}

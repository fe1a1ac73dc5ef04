package prehend.worlds.internal.scene;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.io.DataNode;
import prehend.core.io.Names;
import prehend.sim.SceneObject;
import prehend.worlds.internal.Bodies;
import prehend.worlds.internal.Colours;

/**
 * An object of a scene file, before the seed has drawn its numbers.
 *
 * @param mass absent for a fixture
 * @param support what it rests on, which sets its height
 * @param position empty if it is centred on its support
 */
record Prop(
    String name,
    DataNode place,
    List<Solid> solids,
    Optional<Range> mass,
    Range friction,
    Optional<String> support,
    List<Range> position,
    List<Range> angles,
    int colour) {
  static final List<String> KEYS =
      Stream.concat(
              Shapes.KINDS.stream(),
              Stream.of("scale", "mass", "friction", "colour", "on", "xy", "xyz", "rpy"))
          .toList();

  private static final Range USUAL_FRICTION = Range.of(0.8);

  /** Nothing rolls for ever, and a pad resists spinning [m]. */
  private static final double ROLLING_RESISTANCE = 0.002;

  /** The keys are the entry's own, with any that a case replaces. */
  static Prop read(
      String name,
      DataNode place,
      Map<String, DataNode> keys,
      Collection<String> earlier,
      Function<DataNode, Path> meshes) {
    Optional<DataNode> on = find(keys, "on");
    Optional<DataNode> misfit = find(keys, on.isPresent() ? "xyz" : "xy");
    if (misfit.isPresent() || (on.isEmpty() && !keys.containsKey("xyz"))) {
      throw misfit
          .orElse(place)
          .error(
              "\"" + name + "\" has no one place",
              "Give either xyz, or on with the object beneath it and perhaps xy");
    }
    if (on.isPresent() && !earlier.contains(on.get().text())) {
      throw on.get()
          .error(
              "no object \"" + on.get().text() + "\" comes before this one",
              Names.suggest(on.get().text(), earlier));
    }
    return new Prop(
        name,
        place,
        Shapes.read(place, keys, meshes),
        find(keys, "mass").map(Range::positive),
        find(keys, "friction").map(Range::positive).orElse(USUAL_FRICTION),
        on.map(DataNode::text),
        find(keys, "xy")
            .map(list -> Range.read(list, 2))
            .or(() -> find(keys, "xyz").map(list -> Range.read(list, 3)))
            .orElse(List.of()),
        find(keys, "rpy")
            .map(list -> Range.read(list, 3))
            .orElse(Collections.nCopies(3, Range.of(0))),
        find(keys, "colour").map(Prop::colour).orElse(Colours.GREY));
  }

  /** The object of one trial, among those that have been drawn before it. */
  SceneObject draw(Map<String, SceneObject> drawn, RandomGenerator random) {
    Vec3 rpy = Range.draw(angles, random);
    Rotation turn = Rotation.fromRollPitchYaw(rpy.x(), rpy.y(), rpy.z());
    Vec3 centre = position.isEmpty() ? Vec3.ZERO : Range.draw(position, random);
    if (support.isPresent()) {
      SceneObject below = Objects.requireNonNull(drawn.get(support.get()));
      double height =
          Shapes.surface(below.solids(), below.pose())
              + Bodies.reach(solids, turn, Vec3.UNIT_Z.times(-1));
      centre = (position.isEmpty() ? below.pose().position() : centre).withZ(height);
    }
    double weight = mass.map(range -> range.draw(random)).orElse(Double.POSITIVE_INFINITY);
    return SceneObject.free(name, solids, weight, new Pose(centre, turn))
        .withFriction(friction.draw(random))
        .withRollingResistance(ROLLING_RESISTANCE)
        .withColour(colour);
  }

  boolean poseVaries() {
    return Stream.concat(position.stream(), angles.stream()).anyMatch(Range::varies);
  }

  private static Optional<DataNode> find(Map<String, DataNode> keys, String key) {
    return Optional.ofNullable(keys.get(key));
  }

  private static int colour(DataNode node) {
    String text = node.text().toLowerCase(Locale.ROOT);
    Integer known = text.matches("#?[0-9a-f]{6}") ? hex(text) : Colours.BY_NAME.get(text);
    if (known == null) {
      throw node.error(
          "unknown colour \"" + node.text() + "\"",
          "Give six hexadecimal digits or one of "
              + String.join(", ", Colours.BY_NAME.keySet().stream().sorted().toList()));
    }
    return known;
  }

  private static Integer hex(String text) {
    return Integer.valueOf(text.replace("#", ""), 16);
  }
}

package prehend.worlds.internal.scene;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import prehend.control.collision.CollisionScene;
import prehend.control.collision.Proximities;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.internal.Texts;
import prehend.core.io.InputException;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.worlds.internal.Bodies;
import prehend.worlds.internal.Floor;

/** Draws a trial's objects, and draws again where one is inside another or beside its support. */
final class Layout {
  /** So often one object is drawn among the same earlier ones, and so often they all are. */
  private static final int TRIES = 20;

  private static final int ROUNDS = 50;

  /** Objects may reach this far into each other, as rounded sizes do [m]. */
  private static final double TOLERANCE = 0.001;

  /** A support's outline is probed in so many directions. */
  private static final int BEARINGS = 32;

  /** A lone link, to which an object is attached to measure its distances. */
  private static final RobotModel WORLD = Scene.builder().build().robot().model();

  private final List<Prop> props;
  private final List<Solid> robot;
  private final RandomGenerator random;
  private final Map<String, SceneObject> drawn = new LinkedHashMap<>();

  private Layout(List<Prop> props, List<Solid> robot, RandomGenerator random) {
    this.robot = robot;
    this.props = props;
    this.random = random;
  }

  /** The objects, clear of a robot's solids in the world, and a floor beneath them. */
  static List<SceneObject> draw(List<Prop> props, List<Solid> robot, RandomGenerator random) {
    Layout layout = new Layout(props, robot, random);
    Optional<InputException> trouble = layout.drawAll();
    for (int round = 1; round < ROUNDS && trouble.isPresent(); round++) {
      trouble = layout.drawAll();
    }
    if (trouble.isPresent()) {
      throw trouble.get();
    }
    return layout.withFloor();
  }

  /** Starts afresh, and stops at the first object that finds no place. */
  private Optional<InputException> drawAll() {
    drawn.clear();
    for (Prop prop : props) {
      SceneObject object;
      Optional<InputException> trouble;
      int tries = 0;
      do {
        object = prop.draw(drawn, random);
        trouble = misfit(prop, object);
      } while (trouble.isPresent() && prop.poseVaries() && ++tries < TRIES);
      if (trouble.isPresent()) {
        return trouble;
      }
      drawn.put(prop.name(), object);
    }
    return Optional.empty();
  }

  private Optional<InputException> misfit(Prop prop, SceneObject object) {
    Optional<SceneObject> support = prop.support().map(drawn::get);
    if (!object.isFixture() && support.isPresent() && !isOver(support.get(), object)) {
      return Optional.of(
          prop.place()
              .error(
                  "\"" + prop.name() + "\" is not over \"" + support.get().name() + "\"",
                  "Give xy in the world, not from the middle of what it is on"));
    }
    List<SceneObject> others =
        props.subList(0, drawn.size()).stream()
            .filter(earlier -> !mayOverlap(earlier, prop))
            .map(earlier -> drawn.get(earlier.name()))
            .toList();
    return overlapped(object, others)
        .map(
            other ->
                prop.place()
                    .error(
                        "\"" + prop.name() + "\" starts inside " + other,
                        "Move them apart, or widen the ranges of their places"));
  }

  /** Fixtures that are given their height may be built into each other. */
  private static boolean mayOverlap(Prop one, Prop other) {
    return one.mass().isEmpty()
        && other.mass().isEmpty()
        && (one.support().isEmpty() || other.support().isEmpty());
  }

  /** Whether an object's centre lies within a support's convex outline, seen from above. */
  private static boolean isOver(SceneObject support, SceneObject object) {
    Vec3 offset = object.pose().position().minus(support.pose().position());
    Rotation turn = support.pose().orientation();
    return IntStream.range(0, BEARINGS)
        .mapToObj(i -> Rotation.about(Vec3.UNIT_Z, 2 * Math.PI * i / BEARINGS).rotate(Vec3.UNIT_X))
        .allMatch(
            outwards -> offset.dot(outwards) <= Bodies.reach(support.solids(), turn, outwards));
  }

  /** What an object reaches into, of the robot and the others, as a message names it. */
  private Optional<String> overlapped(SceneObject object, Collection<SceneObject> others) {
    CollisionScene.Builder scene = CollisionScene.builder(WORLD).strict();
    String link = WORLD.links().get(0).name();
    for (SceneObject other : others) {
      other
          .solids()
          .forEach(solid -> scene.obstacle(Texts.quoted(other.name()), solid.in(other.pose())));
    }
    robot.forEach(solid -> scene.obstacle("the robot", solid));
    object.solids().forEach(solid -> scene.attach(object.name(), link, solid.in(object.pose())));
    Proximities near = new Proximities(scene.build());
    return IntStream.range(0, near.find(new Kinematics(WORLD), 0))
        .filter(pair -> near.distance(pair) < -TOLERANCE)
        .mapToObj(
            pair -> near.first(pair).equals(object.name()) ? near.second(pair) : near.first(pair))
        .findFirst();
  }

  private List<SceneObject> withFloor() {
    double lowest =
        drawn.values().stream().mapToDouble(object -> object.pose().position().z()).min().orElse(0);
    drawn.putIfAbsent(Floor.NAME, Floor.beneath(Math.min(0, lowest)));
    return List.copyOf(drawn.values());
  }
}

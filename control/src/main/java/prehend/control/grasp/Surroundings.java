package prehend.control.grasp;

import java.util.List;
import java.util.stream.IntStream;
import prehend.control.collision.CollisionScene;
import prehend.control.collision.Proximities;
import prehend.control.task.TaskVariables;
import prehend.core.model.Kinematics;

/** Builds the collision scenes of a hand among items. */
final class Surroundings {
  private final Hand hand;

  Surroundings(Hand hand) {
    this.hand = hand;
  }

  /** The robot among items. */
  CollisionScene among(List<Item> items) {
    return without("", items);
  }

  /** The robot among items, less the one of this name. */
  CollisionScene without(String name, List<Item> items) {
    return builder(name, items).build();
  }

  /** The robot among items, with one more that replaces any of its name. */
  CollisionScene with(Item item, List<Item> items) {
    return builder(item.name(), items).obstacle(item.name(), item.solid()).build();
  }

  /** The robot among items, with one in its hand. */
  CollisionScene holding(Held held, List<Item> items) {
    String name = held.name();
    String palm = hand.model().links().get(hand.palm()).name();
    CollisionScene.Builder scene = builder(name, items).attach(name, palm, held.inPalm());
    hand.links().forEach(link -> scene.ignore(link, name));
    return scene.build();
  }

  /** Whether the robot, at a whole joint vector, is within the collision margin of any item. */
  boolean isNearAny(double[] posture, CollisionScene scene, List<Item> items) {
    Kinematics kinematics = new Kinematics(hand.model());
    kinematics.update(posture);
    Proximities near = new Proximities(scene);
    return IntStream.range(0, near.find(kinematics, TaskVariables.COLLISION_MARGIN))
        .anyMatch(
            pair ->
                items.stream()
                    .anyMatch(
                        item ->
                            item.name().equals(near.first(pair))
                                || item.name().equals(near.second(pair))));
  }

  private CollisionScene.Builder builder(String leftOut, List<Item> items) {
    CollisionScene.Builder scene = CollisionScene.builder(hand.model()).ignore(hand.neighbours());
    items.stream()
        .filter(item -> !item.name().equals(leftOut))
        .forEach(item -> scene.obstacle(item.name(), item.solid()));
    // The fingers' own postures keep them apart.
    List<String> links = hand.links();
    for (int i = 0; i < links.size(); i++) {
      for (int j = 0; j < i; j++) {
        scene.ignore(links.get(i), links.get(j));
      }
    }
    return scene;
  }
}

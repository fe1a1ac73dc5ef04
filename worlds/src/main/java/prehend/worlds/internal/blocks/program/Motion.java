package prehend.worlds.internal.blocks.program;

import java.util.Optional;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;

/**
 * What a symbolic action asks of a hand. The arm and the free hand that gathers experience both
 * take it from here, so that the learned rules describe the actions that the robot really has.
 */
public sealed interface Motion {
  /** Take this block from above and lift it. */
  record Take(Placed block) implements Motion {}

  /** Bring the held block to rest at this pose and let go. */
  record SetDown(Pose worldFromBlock) implements Motion {}

  /** There is no such motion, and nothing moves. */
  record Refused(String reason) implements Motion {}

  /** The motion for {@code grab(target)}. */
  static Motion grab(String target, Arrangement scene) {
    if (scene.held().isPresent()) {
      return new Refused("the hand is full");
    }
    return scene
        .named(target)
        .filter(scene::isClear)
        .<Motion>map(Take::new)
        .orElse(new Refused("the hand cannot get around " + target));
  }

  /** The motion for {@code puton(target)}, where the target is a block or the table. */
  static Motion putOn(String target, Arrangement scene) {
    if (scene.held().isEmpty()) {
      return new Refused("the hand is empty");
    }
    Placed held = scene.held().get();
    Optional<Pose> place =
        target.equals(Table.NAME)
            ? Table.freeSpot(scene.loose(), held.centre().withZ(0)).map(at -> standing(held, at))
            : scene.named(target).flatMap(support -> placeOn(support, held, scene));
    return place.<Motion>map(SetDown::new).orElse(new Refused("there is no room on " + target));
  }

  private static Optional<Pose> placeOn(Placed support, Placed held, Arrangement scene) {
    if (support.block().role() == Block.Role.TRAY) {
      return Tray.place(support, held, scene);
    }
    return Optional.of(standing(held, support.centre().withZ(support.top())))
        .filter(pose -> scene.isClear(support));
  }

  /** The least turn that stands a block on a point. */
  static Pose standing(Placed block, Vec3 point) {
    Rotation now = block.worldFromBlock().orientation();
    Vec3 axis = now.rotate(Vec3.UNIT_Z);
    Rotation righted = Rotation.between(axis.z() < 0 ? axis.times(-1) : axis, Vec3.UNIT_Z);
    return new Pose(point.withZ(point.z() + block.block().height() / 2), righted.times(now));
  }
}

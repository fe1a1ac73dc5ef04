package prehend.worlds.internal.blocks;

import java.util.List;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.sim.Body;
import prehend.sim.Simulation;
import prehend.worlds.internal.Bodies;
import prehend.worlds.internal.blocks.program.Block;
import prehend.worlds.internal.blocks.program.Placed;

/** The blocks as they really are in a simulation. */
record TrueScene(Simulation simulation, List<Block> blocks) {
  private static final double RESTING_SPEED = 0.005;
  private static final double RESTING_SPIN = 0.1;
  private static final double HEADROOM = 0.006;

  /** Open fingers that are still around a block are within this of it [m]. */
  private static final double SIDE_ROOM = 0.03;

  Body body(Block block) {
    return simulation.object(block.name());
  }

  List<Placed> placed() {
    return blocks.stream().map(block -> new Placed(block, body(block).pose())).toList();
  }

  boolean isAtRest(Block block) {
    Body body = body(block);
    return body.velocity().norm() < RESTING_SPEED && body.angularVelocity().norm() < RESTING_SPIN;
  }

  boolean touchesRobot(Block block) {
    return Bodies.touchesRobot(body(block));
  }

  /** Whether any link hangs lower than a little above a block, over or beside it. */
  boolean isNearRobot(Placed block) {
    for (Body link : simulation.links()) {
      for (Solid own : link.solids()) {
        Solid solid = own.in(link.pose());
        if (gapBeside(solid, block.centre()) < block.block().shape().boundingRadius() + SIDE_ROOM
            && -solid.extent(new Vec3(0, 0, -1)) < block.top() + HEADROOM) {
          return true;
        }
      }
    }
    return false;
  }

  /** Seen from above, a point is at least this far from a solid, however long or tall that is. */
  private static double gapBeside(Solid solid, Vec3 point) {
    Vec3 offset = point.minus(solid.ownerFromShape().position()).withZ(0);
    Vec3 away = offset.norm() == 0 ? Vec3.UNIT_X : offset.normalized();
    return point.dot(away) - solid.extent(away);
  }
}

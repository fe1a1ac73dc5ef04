package prehend.worlds.internal.blocks.program;

import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;

/** A block at a pose. */
public record Placed(Block block, Pose worldFromBlock) {
  /** Well above the error of a sighting, and below any tilt at which a block can rest [rad]. */
  private static final double UPRIGHT_TILT = 0.1;

  /** The blocks without their poses. */
  public static List<Block> blocksOf(List<Placed> placed) {
    return placed.stream().map(Placed::block).toList();
  }

  public String name() {
    return block.name();
  }

  public Vec3 centre() {
    return worldFromBlock.position();
  }

  /**
   * The angle between its axis and the vertical [rad]. Either end may be up, and a ball has none.
   */
  public double tilt() {
    return block.shape() instanceof Shape.Sphere ? 0 : Math.acos(Math.min(1, Math.abs(up().z())));
  }

  public boolean isUpright() {
    return tilt() < UPRIGHT_TILT;
  }

  /** The height of its lowest point [m]. */
  public double bottom() {
    return centre().z() - halfHeight();
  }

  /** The height of its highest point [m]. */
  public double top() {
    return centre().z() + halfHeight();
  }

  /** How far its centre is from a point, seen from above [m]. */
  public double offsetFrom(Vec3 point) {
    return centre().minus(point).withZ(0).norm();
  }

  /** How far a point is outside the rectangle that bounds it, seen from above [m]. */
  double distanceBeyondEdge(Vec3 point) {
    Vec3 local = worldFromBlock.inverse().transform(point.withZ(centre().z()));
    return Math.max(
        Math.abs(local.x()) - block.shape().extent(Vec3.UNIT_X),
        Math.abs(local.y()) - block.shape().extent(Vec3.UNIT_Y));
  }

  private double halfHeight() {
    return block.shape().extent(up());
  }

  /** The vertical in the block's frame. */
  private Vec3 up() {
    return worldFromBlock.orientation().inverse().rotate(Vec3.UNIT_Z);
  }
}

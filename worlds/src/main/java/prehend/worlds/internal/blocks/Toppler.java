package prehend.worlds.internal.blocks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.sim.Body;
import prehend.worlds.internal.blocks.program.Arrangement;
import prehend.worlds.internal.blocks.program.Placed;
import prehend.worlds.internal.blocks.program.Table;

/** Knocks the highest pile over, in a random direction in which it falls inside the rim. */
final class Toppler implements BetweenMoves.Mischief {
  /** The push at the top of the lowest block, as a multiple of what just tips the pile. */
  private static final double EXCESS = 1.5;

  /** The push ends when the pile leans by this much more than it could stand [rad]. */
  private static final double PAST_BALANCE = 0.1;

  private static final double LONGEST_PUSH = 1;
  private static final int DIRECTIONS_TRIED = 50;

  private final TrueScene truth;
  private final RandomGenerator random;

  Toppler(TrueScene truth, RandomGenerator random) {
    this.truth = truth;
    this.random = random;
  }

  @Override
  public Optional<Runnable> begin(Arrangement scene) {
    return scene.piles().stream()
        .filter(pile -> pile.size() > 1)
        .max(Comparator.comparingDouble(Toppler::height))
        .flatMap(pile -> direction(pile).map(along -> push(pile, along)));
  }

  private Optional<Vec3> direction(List<Placed> pile) {
    Placed base = pile.get(0);
    double fallsTo = height(pile) + base.block().width();
    return Stream.generate(() -> random.nextDouble(2 * Math.PI))
        .limit(DIRECTIONS_TRIED)
        .map(bearing -> new Vec3(Math.cos(bearing), Math.sin(bearing), 0))
        .filter(along -> Table.isInsideRim(base.centre().plus(along.times(fallsTo))))
        .findFirst();
  }

  /**
   * A hand at the lowest block tilts it over its edge, which is what a pile needs to fall whole.
   */
  private Runnable push(List<Placed> pile, Vec3 along) {
    Placed base = pile.get(0);
    Body body = truth.body(base.block());
    double weight =
        pile.stream().mapToDouble(block -> truth.body(block.block()).mass()).sum()
            * Kinematics.GRAVITY;
    double halfWidth =
        base.block().shape().extent(base.worldFromBlock().orientation().inverse().rotate(along));
    double balance = Math.atan2(halfWidth, base.block().height() / 2);
    Vec3 torque = Vec3.UNIT_Z.cross(along).times(EXCESS * weight * halfWidth);
    double end = truth.simulation().time() + LONGEST_PUSH;
    boolean[] tipped = {false};
    return () -> {
      tipped[0] |= new Placed(base.block(), body.pose()).tilt() > balance / 2 + PAST_BALANCE;
      if (!tipped[0] && truth.simulation().time() < end) {
        body.addTorque(torque);
      }
    };
  }

  private static double height(List<Placed> pile) {
    return pile.get(pile.size() - 1).top();
  }
}

package prehend.worlds.internal.touch;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;
import prehend.worlds.Referee;
import prehend.worlds.Verdict;

/**
 * Slide a round-nosed peg over a board into one groove, along it to a corner, and along a second
 * groove into a hole. The board's frame is on its top, where the peg should first touch it.
 */
public final class PegWorld extends TouchWorld {
  /** [m] */
  private static final double RADIUS = 0.006;

  private static final double CLEARANCE = 0.0005;
  private static final double HOLE = 2 * RADIUS + CLEARANCE;
  private static final double GROOVE = 0.016;
  private static final double GROOVE_FLOOR = -0.01;
  private static final double HOLE_FLOOR = -0.023;
  private static final double UNDERSIDE = -0.03;
  private static final double EDGE = 0.13;

  /** The first groove runs along y from its end to the corner, and the second back along x. */
  private static final double FIRST_END = -0.02;

  private static final double CORNER_X = 0.034;
  private static final double CORNER_Y = 0.04;
  private static final double SECOND_END = -0.006;

  /** The referee wants the tip this near to the hole's floor [m]. */
  private static final double SEATED = 0.002;

  /** [N] */
  private static final double PRESS = 5;

  public PegWorld() {
    super(new Traits("peg", "board", 20, true, 0.06, 0.028, 0.036));
  }

  @Override
  public String summary() {
    return "Slide a peg along two grooves into a hole, checking each step by touch";
  }

  /** The grooves guide the peg home from a board that is shifted the other way. */
  @Override
  double misplacedDirection(RandomGenerator random) {
    return Math.PI * random.nextDouble(2.0 / 3, 4.0 / 3);
  }

  @Override
  protected void furnish(Bench bench) {
    bench.addTable(UNDERSIDE);
    double length = Bench.BIT_LENGTH;
    bench.addTool(new Solid(new Shape.Capsule(RADIUS, length), Pose.at(0, 0, RADIUS + length / 2)));
    double innerX = CORNER_X - GROOVE;
    double innerY = CORNER_Y - GROOVE;
    List<Solid> board =
        List.of(
            Bench.box(-EDGE, innerX, -EDGE, innerY, UNDERSIDE, 0),
            Bench.box(innerX, CORNER_X, -EDGE, FIRST_END, UNDERSIDE, 0),
            Bench.box(CORNER_X, EDGE, -EDGE, CORNER_Y, UNDERSIDE, 0),
            Bench.box(-EDGE, EDGE, CORNER_Y, EDGE, UNDERSIDE, 0),
            Bench.box(-EDGE, SECOND_END, innerY, CORNER_Y, UNDERSIDE, 0),
            // The grooves' floor, which leaves the hole in the second one's far corner.
            Bench.box(SECOND_END + HOLE, CORNER_X, FIRST_END, CORNER_Y, UNDERSIDE, GROOVE_FLOOR),
            Bench.box(
                SECOND_END, SECOND_END + HOLE, innerY, CORNER_Y - HOLE, UNDERSIDE, GROOVE_FLOOR),
            Bench.box(
                SECOND_END, SECOND_END + HOLE, CORNER_Y - HOLE, CORNER_Y, UNDERSIDE, HOLE_FLOOR));
    bench.scene.add(
        SceneObject.fixture(object(), board, bench.worldFromObject)
            .withFriction(bench.varied(TouchWorld.OILED))
            .withColour(0x8C96A0));
  }

  @Override
  protected void demonstrate(Demonstrator teacher) {
    Vec3 down = new Vec3(0, 0, -PRESS);
    Vec3 toFirstWall = new Vec3(PRESS, 0, 0);
    Vec3 toSecondWall = new Vec3(0, PRESS, 0);
    Vec3 intoFarCorner = toSecondWall.minus(toFirstWall);
    Vec3 corner = new Vec3(CORNER_X - RADIUS, CORNER_Y - RADIUS, GROOVE_FLOOR);
    Vec3 overHole = new Vec3(SECOND_END + RADIUS, corner.y(), GROOVE_FLOOR + 0.002);
    teacher.reach(new Vec3(0, 0, 0.02), Demonstrator.ROUGHLY);
    teacher.feel(Vec3.ZERO, Vec3.ZERO, down);
    teacher.feel(new Vec3(corner.x(), 0, GROOVE_FLOOR), down, down.plus(toFirstWall));
    teacher.feel(corner, down.plus(toFirstWall), down.plus(toFirstWall).plus(toSecondWall));
    teacher.feel(overHole, toSecondWall, intoFarCorner);
    teacher.feel(overHole.withZ(HOLE_FLOOR), intoFarCorner.plus(down), down.times(1.5));
  }

  @Override
  protected Referee referee(Simulation simulation, Bench bench) {
    Vec3 bottom = new Vec3(SECOND_END + HOLE / 2, CORNER_Y - HOLE / 2, HOLE_FLOOR);
    return () -> {
      Vec3 tip = simulation.object(Bench.TOOL).pose().position();
      double miss = tip.distanceTo(bench.worldFromObject.transform(bottom));
      return new Verdict(
          miss < SEATED,
          miss < SEATED ? "the peg is in the hole" : "the peg is not at the bottom of the hole",
          Map.of("miss", miss));
    };
  }
}

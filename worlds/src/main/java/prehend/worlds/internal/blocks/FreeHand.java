package prehend.worlds.internal.blocks;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import prehend.core.Seeds;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputFiles;
import prehend.core.model.RobotModel;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.robot.RobotDescription;
import prehend.core.urdf.Urdf;
import prehend.sim.Drive;
import prehend.sim.Scene;
import prehend.sim.Simulation;
import prehend.worlds.internal.blocks.program.Arrangement;
import prehend.worlds.internal.blocks.program.Motion;
import prehend.worlds.internal.blocks.program.Placed;

/** A hand without an arm, in a scene of its own. It holds by friction and places imperfectly. */
final class FreeHand {
  /** The standard deviation of a placement along x and along y [m]. */
  private static final double PLACEMENT_ERROR = 0.012;

  private static final double DROP_HEIGHT = 0.002;
  private static final double PERIOD = 0.01;
  private static final double SPEED = 1;
  private static final double START_HEIGHT = 0.3;
  private static final double HEADROOM = 0.06;
  private static final double OPEN = 0.065;
  private static final double PAD_STIFFNESS = 2000;

  /** How far inside a block's surface the pads are sent; with their stiffness, 10 N each [m]. */
  private static final double SQUEEZE = 0.005;

  private static final double PAD_SECONDS = 0.15;
  private static final double LEAST_SETTLING_SECONDS = 0.1;
  private static final double MOST_SETTLING_SECONDS = 2;
  private static final int TURN = 3;
  private static final int LEFT_PAD = 4;
  private static final int RIGHT_PAD = 5;
  private static final RobotDescription ROBOT = describe();

  private final TrueScene truth;
  private final Simulation simulation;
  private final RandomGenerator random;
  private final Command command = new Command(ROBOT.model().dofCount());
  private Vec3 position = new Vec3(0, 0, START_HEIGHT);

  FreeHand(List<Placed> layout, long seed) {
    Scene.Builder scene =
        Scene.builder(ROBOT)
            .posture(0, 0, START_HEIGHT, 0, OPEN, OPEN)
            .drive("pads", Drive.STIFF.withStiffness(PAD_STIFFNESS));
    simulation = BlocksStage.furnished(scene, layout, seed);
    truth = new TrueScene(simulation, Placed.blocksOf(layout));
    random = Seeds.stream(seed, "placement");
  }

  Arrangement sense() {
    boolean feelsObject =
        !simulation.link("left_pad").contacts().isEmpty()
            && !simulation.link("right_pad").contacts().isEmpty();
    return Arrangement.of(truth.placed(), position, feelsObject);
  }

  /** Carries out a motion and waits until all is still. A refused one moves nothing. */
  void perform(Motion motion) {
    if (motion instanceof Motion.Take take) {
      take(take.block());
    } else if (motion instanceof Motion.SetDown setDown) {
      Vec3 error = new Vec3(random.nextGaussian(), random.nextGaussian(), 0).times(PLACEMENT_ERROR);
      travelTo(setDown.worldFromBlock().position().plus(error.withZ(DROP_HEIGHT)));
      movePads(OPEN);
    }
    if (!(motion instanceof Motion.Refused)) {
      follow(position.withZ(safeHeight()));
      settle();
    }
  }

  private void take(Placed block) {
    Vec3 side = block.worldFromBlock().orientation().rotate(Vec3.UNIT_X);
    command.set(TURN, CommandMode.POSITION, Math.atan2(side.y(), side.x()));
    movePads(OPEN);
    travelTo(block.centre());
    movePads(block.block().width() / 2 - SQUEEZE);
  }

  private void travelTo(Vec3 target) {
    follow(target.withZ(position.z()), target);
  }

  private double safeHeight() {
    return sense().loose().stream().mapToDouble(Placed::top).max().orElse(0) + HEADROOM;
  }

  private void follow(Vec3... targets) {
    for (Vec3 target : targets) {
      Route route = new Route(List.of(position, target), SPEED);
      for (double time = PERIOD; time < route.duration() + PERIOD; time += PERIOD) {
        position = route.at(time);
        command.set(0, CommandMode.POSITION, position.x());
        command.set(1, CommandMode.POSITION, position.y());
        command.set(2, CommandMode.POSITION, position.z());
        simulation.step(command);
      }
    }
  }

  private void movePads(double distance) {
    command.set(LEFT_PAD, CommandMode.POSITION, distance);
    command.set(RIGHT_PAD, CommandMode.POSITION, distance);
    pass(PAD_SECONDS);
  }

  /** Rest must last, since a pile that is about to topple is still for a moment too. */
  private void settle() {
    double end = simulation.time() + MOST_SETTLING_SECONDS;
    double stirred = simulation.time();
    while (simulation.time() < Math.min(end, stirred + LEAST_SETTLING_SECONDS)) {
      simulation.step(command);
      if (!truth.blocks().stream().allMatch(truth::isAtRest)) {
        stirred = simulation.time();
      }
    }
  }

  private void pass(double seconds) {
    for (long steps = Math.round(seconds / PERIOD); steps > 0; steps--) {
      simulation.step(command);
    }
  }

  private static RobotDescription describe() {
    String file = "free-hand.urdf";
    RobotModel model =
        Urdf.parse(
            Path.of(file),
            InputFiles.readResource(FreeHand.class, file),
            warning -> {
              throw new IllegalStateException(warning);
            });
    Set<CommandMode> modes = Set.of(CommandMode.POSITION);
    List<JointGroup> groups =
        List.of(
            new JointGroup("gantry", List.of(0, 1, 2, TURN), modes, 1 / PERIOD),
            new JointGroup("pads", List.of(LEFT_PAD, RIGHT_PAD), modes, 1 / PERIOD));
    return new RobotDescription("free-hand", model, PERIOD, groups, List.of());
  }
}

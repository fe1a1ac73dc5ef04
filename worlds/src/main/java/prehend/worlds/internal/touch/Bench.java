package prehend.worlds.internal.touch;

import java.util.List;
import java.util.random.RandomGenerator;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.sensor.PoseTracker;
import prehend.learning.graph.TouchRig;
import prehend.sim.Body;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;
import prehend.worlds.internal.Bodies;
import prehend.worlds.internal.Colours;
import prehend.worlds.internal.Floor;

/**
 * One trial's scene. The object's frame has z up and lies, give or take, beneath the tool at home,
 * with its x along the direction in which the fingers close.
 */
public final class Bench {
  /** The name of what the hand holds from the start, if it holds anything. */
  static final String TOOL = "held";

  /** From a held tool's tip to its handle [m]. */
  static final double BIT_LENGTH = 0.03;

  /** The tool points down. */
  static final Rotation OBJECT_FROM_TOOL = Rotation.about(Vec3.UNIT_X, Math.PI);

  /** The angle of open fingers, which leaves about 40 mm on each side of the cylinder [rad]. */
  static final double OPEN = PinchingWam.PINCH - 0.35;

  /** How far the object may lie from beneath the tool, along each axis [m] and in yaw [rad]. */
  private static final double SCATTER = 0.03;

  private static final double YAW_SCATTER = 0.1;

  /** By this share masses and friction vary from trial to trial. */
  private static final double VARIATION = 0.2;

  private static final double TOOL_MASS = 0.05;
  private static final double RUBBER = 1.2;
  private static final Solid HANDLE =
      box(-PinchingWam.GAP / 2, PinchingWam.GAP / 2, -0.012, 0.012, BIT_LENGTH, 0.062);
  private static final double HANDING_TIME = 0.15;
  private static final double CAPTURE_RATE = 100;

  public final Scene.Builder scene;
  public final RandomGenerator random;
  final Pose worldFromObject;

  /** The object's origin is so far [m] beneath the tool's. */
  Bench(double depth, boolean holdsTool, long seed) {

    random = Seeds.stream(seed, "bench");
    scene = PinchingWam.scene(holdsTool ? PinchingWam.PINCH : OPEN);
    Vec3 place =
        new Vec3(
            random.nextDouble(-SCATTER, SCATTER), random.nextDouble(-SCATTER, SCATTER), -depth);
    Rotation yaw = Rotation.about(Vec3.UNIT_Z, random.nextDouble(-YAW_SCATTER, YAW_SCATTER));
    worldFromObject = upright().times(new Pose(place, yaw));
  }

  /** A box between bounds on x, y and z. */
  static Solid box(double x0, double x1, double y0, double y1, double z0, double z1) {
    return new Solid(
        new Shape.Box(x1 - x0, y1 - y0, z1 - z0),
        Pose.at((x0 + x1) / 2, (y0 + y1) / 2, (z0 + z1) / 2));
  }

  double varied(double usual) {
    return usual * random.nextDouble(1 - VARIATION, 1 + VARIATION);
  }

  /** Adds a table whose top is at a height in the object's frame [m]. */
  void addTable(double top) {
    Solid slab = box(-0.25, 0.25, -0.25, 0.25, top - 0.04, top);
    scene.add(Floor.beneath(0));
    scene.add(
        SceneObject.fixture("table", List.of(slab), worldFromObject)
            .withFriction(varied(0.1))
            .withColour(Colours.WOOD));
  }

  /** Puts a handle between the pads, with a bit whose tip is at its origin and whose z is up. */
  void addTool(Solid bit) {
    scene.add(
        SceneObject.free(TOOL, List.of(HANDLE, bit), varied(TOOL_MASS), upright())
            .withFriction(RUBBER)
            .withColour(0xD9822B));
  }

  /**
   * Starts the simulation.
   *
   * @param misplacement where the object truly is, in the frame that motion capture reports for it
   */
  Simulation start(String object, Vec3 misplacement, long seed) {
    Pose objectFromMarkers = Pose.at(misplacement.times(-1));
    scene.sensor(
        new PoseTracker("mocap", List.of(object), CAPTURE_RATE),
        (simulation, unused) -> {
          Body body = simulation.object(object);
          return values -> body.pose().times(objectFromMarkers).copyTo(values, 0);
        });
    return new Simulation(scene.build(), seed);
  }

  /** Someone bears the tool's weight while the fingers close. From then on friction holds it. */
  static void handOverTool(Simulation simulation) {
    Body tool = simulation.object(TOOL);
    Command command = new Command(PinchingWam.ROBOT.model().dofCount());
    for (int dof : PinchingWam.ROBOT.group(TouchRig.HAND).dofs()) {
      command.set(dof, CommandMode.POSITION, PinchingWam.PINCH + PinchingWam.SQUEEZE);
    }
    while (simulation.time() < HANDING_TIME) {
      Bodies.bearWeight(tool);
      simulation.step(command);
    }
    simulation.advance(HANDING_TIME);
  }

  private static Pose upright() {
    return PinchingWam.worldFromHome().times(new Pose(Vec3.ZERO, OBJECT_FROM_TOOL.inverse()));
  }
}

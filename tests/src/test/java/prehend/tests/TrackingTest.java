package prehend.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.robot.Command;
import prehend.core.robot.CommandMode;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.Camera;
import prehend.core.sensor.DepthCamera;
import prehend.core.sensor.FiducialCameras;
import prehend.core.sensor.Marker;
import prehend.core.sensor.Microphones;
import prehend.perception.audio.AudioFeatures;
import prehend.perception.tracking.FiducialTracker;
import prehend.perception.tracking.ModelTracker;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;

/** The depth camera, fiducials and microphones, from the simulated scene to the program. */
class TrackingTest {
  private static final RobotDescription ROBOT = BuiltInRobots.wamBarrett();
  private static final double[] POSTURE = posture();
  private static final Pose PALM = palm(POSTURE);
  private static final Solid BODY = Solid.of(new Shape.Cylinder(0.04, 0.16));

  /** Behind the hand, as the head sees it. */
  private static final Pose BOTTLE = Pose.at(PALM.position().plus(new Vec3(0.046, 0.2, -0.2)));

  private static final Vec3 HEAD = BOTTLE.position().plus(new Vec3(0, -0.5, 0.3));
  private static final DepthCamera DEPTH =
      new DepthCamera("depth", Camera.aimed(HEAD, BOTTLE.position(), 64, 64, 0.7), 30);
  private static final Pose WRONG =
      new Pose(new Vec3(0.008, -0.008, 0.008), Rotation.fromVector(new Vec3(0.05, -0.05, 0)));

  private final Command command = new Command(POSTURE.length);
  private final Scene.Builder scene = Scene.builder(ROBOT).posture(POSTURE);
  private final ModelTracker tracker = new ModelTracker(DEPTH, List.of(BODY), ROBOT.model());

  @Test
  void fitsABottleThatTheHandPartlyHidesAndLeavesItsSpin() {
    for (int seed = 0; seed < 5; seed++) {
      ModelTracker fresh = new ModelTracker(DEPTH, List.of(BODY), ROBOT.model());
      Simulation simulation = new Simulation(withBottle(Scene.builder(ROBOT)).build(), seed);
      Pose spun = new Pose(Vec3.ZERO, Rotation.about(Vec3.UNIT_Z, seed));
      Pose found = track(fresh, simulation, BOTTLE.times(spun).times(WRONG)).orElseThrow();
      assertThat(found.position().distanceTo(BOTTLE.position())).isLessThan(0.002);
      assertThat(found.orientation().angleTo(spun.orientation())).isLessThan(Math.toRadians(0.7));
    }
  }

  @Test
  void isLostWhereThereIsNoBottleAndFindsItAgain() {
    Simulation simulation = new Simulation(withBottle(scene).build(), 1);
    assertThat(track(tracker, simulation, BOTTLE)).isPresent();
    assertThat(track(tracker, simulation, BOTTLE.shifted(new Vec3(0.14, 0, 0)))).isEmpty();
    assertThat(tracker.trouble()).contains("does not see the object");
    assertThat(track(tracker, simulation, BOTTLE.times(WRONG))).isPresent();
  }

  @Test
  void isLostBehindAScreen() {
    Pose between = Pose.at(HEAD.interpolate(BOTTLE.position(), 0.5));
    scene.add(SceneObject.fixture("screen", new Shape.Box(0.3, 0.001, 0.3), between));
    assertThat(track(tracker, new Simulation(withBottle(scene).build(), 1), BOTTLE)).isEmpty();
    assertThat(tracker.trouble()).contains("hidden");
  }

  @Test
  void isLostWhenTheCameraReadsNan() {
    scene.sensor(DEPTH, (simulation, random) -> values -> Arrays.fill(values, Double.NaN));
    assertThat(track(tracker, new Simulation(scene.build(), 1), BOTTLE)).isEmpty();
    assertThat(tracker.trouble()).isEqualTo("the depth camera \"depth\" reads NaN");
  }

  @Test
  void fiducialsCorrectWrongKinematicsWithoutLag() {
    Camera left = Camera.aimed(HEAD.plus(new Vec3(0, -0.2, 0)), PALM.position(), 1024, 768, 0.9);
    List<Marker> markers = Marker.ring("palm", 0.06, 0.02, 12);
    FiducialCameras cameras = new FiducialCameras("eyes", left, left.besideBy(0.12), markers, 30);
    Simulation simulation = new Simulation(scene.sensor(cameras).build(), 1);
    FiducialTracker wrist = new FiducialTracker(cameras, "palm");
    while (simulation.time() < 1) {
      command.set(0, CommandMode.POSITION, 0.2 * Math.sin(3 * simulation.time()));
      Observation observation = simulation.step(command);
      Pose found = wrist.update(observation, palm(observation.positions()).times(WRONG));
      Pose truth = simulation.link("palm").pose();
      if (simulation.time() > 0.5) {
        assertThat(found.position().distanceTo(truth.position())).isLessThan(0.002);
        assertThat(found.orientation().angleTo(truth.orientation())).isLessThan(0.015);
        assertThat(wrist.markersSeen()).isBetween(3, 6);
      }
    }
  }

  @Test
  void motorsImpactsAndSlidingAreHeard() {
    Microphones ears = new Microphones("ears", List.of(HEAD, HEAD.withZ(1)), 256, 30);
    Pose slope = new Pose(HEAD.plus(new Vec3(0, -0.5, -0.3)), Rotation.about(Vec3.UNIT_X, 0.3));
    Pose above = slope.times(Pose.at(0, 0, 0.3));
    scene.add(SceneObject.fixture("slope", new Shape.Box(0.3, 0.4, 0.02), slope));
    scene.add(SceneObject.free("brick", new Shape.Box(0.1, 0.1, 0.02), 0.3, above));
    Simulation simulation = new Simulation(scene.sensor(ears).build(), 1);
    AudioFeatures audio = new AudioFeatures(ears, 8);
    double quiet = loudest(audio, simulation, 0.2, () -> {});
    assertThat(loudest(audio, simulation, 0.8, () -> {})).isGreaterThan(quiet + 10);
    assertThat(loudest(audio, simulation, 0.3, () -> {})).isLessThan(quiet + 2);
    Runnable turn = () -> command.set(6, CommandMode.POSITION, simulation.time() - 1.3);
    assertThat(loudest(audio, simulation, 0.3, turn)).isGreaterThan(quiet + 3);
    simulation.advance(0.3);
    simulation.object("slope").setSurfaceVelocity(new Vec3(0.8, 0, 0));
    simulation.object("brick").addForce(new Vec3(0, 0, 0.01), above.position());
    assertThat(loudest(audio, simulation, 0.1, () -> {})).isGreaterThan(quiet + 10);
  }

  private double loudest(AudioFeatures audio, Simulation simulation, double span, Runnable act) {
    double loudest = Double.NEGATIVE_INFINITY;
    for (double end = simulation.time() + span; simulation.time() < end; ) {
      act.run();
      loudest = Math.max(loudest, audio.update(simulation.step(command))[0]);
    }
    return loudest;
  }

  private Optional<Pose> track(ModelTracker which, Simulation simulation, Pose guess) {
    Optional<Pose> found = Optional.empty();
    for (int cycle = 0; cycle < 50; cycle++) {
      found = which.update(simulation.step(command), guess);
    }
    return found;
  }

  private static Scene.Builder withBottle(Scene.Builder scene) {
    List<Solid> solids = new ArrayList<>(List.of(BODY));
    solids.add(new Solid(new Shape.Cylinder(0.018, 0.04), Pose.at(0, 0, 0.1)));
    solids.add(new Solid(new Shape.Cylinder(0.022, 0.03), Pose.at(0, 0, 0.11)));
    scene.posture(POSTURE).add(SceneObject.fixture("bottle", solids, BOTTLE));
    return scene.sensor(DEPTH);
  }

  /** The hand points down. */
  private static double[] posture() {
    double[] posture = new double[ROBOT.model().dofCount()];
    posture[1] = 0.6;
    posture[3] = 1.6;
    posture[5] = Math.PI - 2.2;
    return posture;
  }

  private static Pose palm(double[] joints) {
    Kinematics kinematics = new Kinematics(ROBOT.model());
    kinematics.update(joints);
    return kinematics.pose(ROBOT.model().linkIndex("palm"));
  }
}

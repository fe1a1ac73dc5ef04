package prehend.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;
import prehend.core.io.OutputFiles;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.sensor.Camera;
import prehend.core.sensor.Distortion;
import prehend.core.sensor.GreyImage;
import prehend.core.sensor.StereoCalibration;
import prehend.core.sensor.StereoCamera;
import prehend.core.sensor.StereoPair;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;
import prehend.core.skill.Wait;
import prehend.perception.Sighting;
import prehend.perception.stereo.ImageFiles;
import prehend.perception.stereo.ObjectHandler;
import prehend.perception.stereo.ObjectModel;
import prehend.perception.stereo.ObjectView;
import prehend.perception.stereo.StereoFinder;
import prehend.perception.stereo.StereoRecogniser;
import prehend.perception.stereo.ViewFiles;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;
import prehend.sim.Studio;

/** Stereo recognition of objects and with cameras that no world has. */
class StereoTest {
  private static final Shape TIN = new Shape.Cylinder(0.03, 0.08);
  private static final Shape CARTON = new Shape.Box(0.1, 0.07, 0.14);
  private static final Camera LEFT = Camera.aimed(new Vec3(1, 0, 0.4), Vec3.ZERO, 400, 300, 0.35);
  private static final StereoCalibration RIG = StereoCalibration.of(LEFT, LEFT.besideBy(0.1));
  private static final ObjectModel TEA = learn("tea", TIN);
  private static final ObjectModel COCOA = learn("cocoa", TIN);
  private static final ObjectModel RICE = learn("rice", CARTON);

  @Test
  void findsAnObjectHoweverItIsTurnedAndNeverItsTwin() {
    RandomGenerator random = Seeds.stream(1, "turns");
    for (int i = 0; i < 12; i++) {
      Vec3 turn = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      Pose truth =
          new Pose(new Vec3(0, random.nextDouble(0.1), 0), Rotation.fromVector(turn.times(2)));
      ObjectModel shown = i % 2 == 0 ? TEA : RICE;
      List<Sighting> found =
          new StereoRecogniser(RIG, List.of(COCOA, TEA, RICE)).recognise(pair(shown, truth));
      assertThat(found).extracting(Sighting::object).containsExactly(shown.name());
      assertNear(found.get(0), truth, 0.002);
    }
  }

  @Test
  void undoesALensThatWouldMisplaceTheObject() {
    Pose truth = Pose.at(0, 0.14, 0.08);
    StereoPair straight = pair(TEA, truth);
    StereoPair bent = new StereoPair(barrel(straight.left()), barrel(straight.right()));
    Distortion lens = Distortion.of(-0.5);
    StereoCalibration rig = new StereoCalibration(RIG.left(), lens, RIG.right(), lens);
    assertNear(new StereoRecogniser(rig, List.of(TEA)).recognise(bent).get(0), truth, 0.003);
    assertThat(new StereoRecogniser(RIG, List.of(TEA)).recognise(bent))
        .noneMatch(it -> it.worldFromObject().position().distanceTo(truth.position()) < 0.01);
  }

  @Test
  void learnsFromFilesAndNamesTheirMistakes(@TempDir Path folder) {
    Path file = folder.resolve("views.json");
    ViewFiles.write(file, List.of(new ViewFiles.Album("tea", TIN, views("tea", TIN))));
    StereoPair pair = pair(TEA, Pose.IDENTITY);
    ImageFiles.write(folder.resolve("left.png"), pair.left());
    assertThat(ImageFiles.read(folder.resolve("left.png"))).isEqualTo(pair.left());
    assertNear(
        new StereoRecogniser(RIG, ViewFiles.learn(file)).recognise(pair).get(0),
        Pose.IDENTITY,
        0.001);

    OutputFiles.write(file, InputFiles.readText(file, 1).replace("views/0-3.png", "views.json"));
    assertThatThrownBy(() -> ViewFiles.learn(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not a picture");
    ObjectView blank =
        new ObjectView(new GreyImage(400, 300, new byte[400 * 300]), LEFT, Distortion.NONE);
    assertThatThrownBy(() -> ObjectModel.learn("soot", TIN, List.of(blank)))
        .hasMessageContaining("only 0 features");
  }

  @Test
  void remembersAHiddenObjectAndForgetsOneThatHasGone() {
    Pose place = Pose.at(-0.08, 0, 0.04);
    StereoCamera camera = new StereoCamera("eyes", RIG);
    Scene.Builder scene = Scene.builder().sensor(camera);
    scene.add(SceneObject.fixture("belt", new Shape.Box(0.1, 2, 0.1), Pose.at(0.05, 0, -0.05)));
    scene.add(SceneObject.fixture("shelf", new Shape.Box(0.1, 2, 0.1), Pose.at(-0.08, 0, -0.05)));
    scene.add(SceneObject.free("tea", TIN, 0.2, place));
    scene.add(SceneObject.free("rice", CARTON, 0.5, across(0.14)));
    Simulation simulation = new Simulation(scene.build(), 1);
    Idle arm = new Idle(new ArrayList<>());
    StereoFinder finder =
        new StereoFinder(camera, List.of(TEA, RICE, COCOA), simulation.description().model(), arm);

    assertThat(look(finder, simulation))
        .extracting(Sighting::object)
        .containsExactly("tea", "rice");
    assertThat(finder.neverSeen()).containsExactly("cocoa");
    assertThat(arm.asked).isEmpty();
    Sighting seen = finder.sightings().get(0);
    assertNear(seen, place, 0.004);

    convey(simulation, "belt", "rice", -0.13);
    Sighting hidden = look(finder, simulation).get(0);
    assertThat(hidden.worldFromObject()).isEqualTo(seen.worldFromObject());
    assertThat(hidden.uncertainty()).isGreaterThan(2 * seen.uncertainty());
    assertThat(arm.asked).hasSize(1);

    convey(simulation, "shelf", "tea", 0.6);
    convey(simulation, "belt", "rice", 0.13);
    assertThat(look(finder, simulation)).extracting(Sighting::object).containsExactly("rice");
  }

  private static Pose across(double y) {
    return new Pose(new Vec3(0.05, y, 0.07), Rotation.about(Vec3.UNIT_Z, Math.PI / 2));
  }

  private static void convey(Simulation simulation, String belt, String load, double distance) {
    simulation.object(belt).setSurfaceVelocity(new Vec3(0, distance / 3, 0));
    simulation.object(load).addTorque(new Vec3(0, 0, 1e-6));
    simulation.advance(3);
    simulation.object(belt).setSurfaceVelocity(Vec3.ZERO);
  }

  private static List<Sighting> look(StereoFinder finder, Simulation simulation) {
    Command command = new Command(0);
    for (Skill skill : finder.look()) {
      skill.start(simulation.observe());
      Outcome outcome = Outcome.RUNNING;
      while (outcome.isRunning()) {
        outcome = skill.step(simulation.observe(), command);
        simulation.step(command);
        command.clearTriggers();
      }
      assertThat(outcome.isDone()).isTrue();
    }
    return finder.sightings();
  }

  private static void assertNear(Sighting sighting, Pose truth, double distance) {
    Pose found = sighting.worldFromObject();
    assertThat(found.position().distanceTo(truth.position())).isLessThan(distance);
    assertThat(found.orientation().angleTo(truth.orientation())).isLessThan(0.03);
  }

  /** Through a lens with k1 = -0.5, whose radius is inverted here by iteration. */
  private static GreyImage barrel(GreyImage straight) {
    byte[] pixels = new byte[400 * 300];
    for (int pixel = 0; pixel < pixels.length; pixel++) {
      int row = pixel / 400;
      double x = pixel % 400 - LEFT.cx();
      double y = row - LEFT.cy();
      double stretch = 1;
      for (int i = 0; i < 5; i++) {
        stretch = 1 / (1 - 0.5 * Math.pow(stretch * Math.hypot(x, y) / LEFT.fx(), 2));
      }
      long column = Math.max(0, Math.min(399, Math.round(LEFT.cx() + stretch * x)));
      long line = Math.max(0, Math.min(299, Math.round(LEFT.cy() + stretch * y)));
      pixels[pixel] = (byte) straight.grey((int) (400 * line + column));
    }
    return new GreyImage(400, 300, pixels);
  }

  private static StereoPair pair(ObjectModel object, Pose pose) {
    Studio studio = new Studio(object.name(), List.of(Solid.of(object.shape())));
    StereoCalibration around = RIG.at(pose.inverse().times(LEFT.worldFromCamera()));
    return new StereoPair(studio.photograph(around.left()), studio.photograph(around.right()));
  }

  private static ObjectModel learn(String name, Shape shape) {
    return ObjectModel.learn(name, shape, views(name, shape));
  }

  private static List<ObjectView> views(String name, Shape shape) {
    Studio studio = new Studio(name, List.of(Solid.of(shape)));
    return ObjectView.allRound().stream()
        .map(eye -> Camera.aimed(eye, Vec3.ZERO, 180, 180, 0.22))
        .map(camera -> new ObjectView(studio.photograph(camera), camera, Distortion.NONE))
        .toList();
  }

  /** An arm that does nothing but note when it is asked to clear the view. */
  private record Idle(List<List<Sighting>> asked) implements ObjectHandler {
    @Override
    public Optional<Sighting> held(Observation observation) {
      return Optional.empty();
    }

    @Override
    public Optional<Sighting> released() {
      return Optional.empty();
    }

    @Override
    public Skill clearView(List<Sighting> objects) {
      asked.add(objects);
      return new Wait(0.1);
    }
  }
}

package prehend.worlds.internal.blocks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.internal.optics.DepthImage;
import prehend.core.internal.optics.RayTarget;
import prehend.core.robot.Command;
import prehend.core.sensor.CalibrationFiles;
import prehend.core.sensor.Camera;
import prehend.core.sensor.StereoCalibration;
import prehend.core.sensor.StereoPair;
import prehend.perception.Sighting;
import prehend.perception.stereo.ImageFiles;
import prehend.perception.stereo.StereoRecogniser;
import prehend.perception.stereo.ViewFiles;
import prehend.sim.Body;
import prehend.sim.Scene;
import prehend.sim.Simulation;
import prehend.worlds.internal.Draws;
import prehend.worlds.internal.blocks.program.Arrangement;
import prehend.worlds.internal.blocks.program.Block;
import prehend.worlds.internal.blocks.program.Placed;

/**
 * One random scene of blocks, to measure stereo recognition on. The recogniser gets one pair of
 * pictures and the whole catalogue: it does not know which blocks are there, nor where the arm is.
 */
public final class SightSurvey {
  /** What {@link #write} puts in its folder, beside the pictures of the views. */
  public static final List<String> FILES =
      List.of("left.png", "right.png", "stereo.yml", "views.json");

  private static final int FEWEST_BLOCKS = 3;
  private static final int MOST_BLOCKS = 8;
  private static final double SHARE_OF_TOWER_SCENES = 0.25;

  /** Of the blocks that stand alone. */
  private static final double SHARE_LYING = 0.4;

  /** A block is visible if each camera sees this share of its outline. */
  private static final double VISIBLE_SHARE = 0.25;

  private static final StereoCalibration CALIBRATION = BlocksCamera.STEREO.calibration();

  private final List<Block> catalogue;
  private final List<Placed> layout;
  private final Simulation simulation;
  private final StereoPair pair;
  private final StereoRecogniser recogniser;

  /** Sets the scene of a seed and takes its pictures. */
  public SightSurvey(long seed) {
    RandomGenerator random = Seeds.stream(seed, "survey");
    boolean tower = random.nextDouble() < SHARE_OF_TOWER_SCENES;
    catalogue = tower ? Catalogue.TOWER_PARTS : Catalogue.CYLINDERS;
    layout = layout(catalogue, random);
    Scene.Builder scene = BlocksStage.arm().sensor(BlocksCamera.STEREO);
    simulation = BlocksStage.furnished(scene, layout, seed);
    Command command = new Command(simulation.jointPositions().length);
    command.trigger(BlocksCamera.STEREO);
    simulation.step(command);
    while (simulation.observe().reading(BlocksCamera.STEREO).count() == 0) {
      simulation.step(new Command(command.dofCount()));
    }
    pair = BlocksCamera.STEREO.unpack(simulation.observe().reading(BlocksCamera.STEREO).values());
    recogniser = new StereoRecogniser(CALIBRATION, BlocksCamera.models(catalogue));
  }

  /** Writes left.png, right.png, stereo.yml, and views.json with its pictures. */
  public void write(Path folder) {
    ImageFiles.write(folder.resolve("left.png"), pair.left());
    ImageFiles.write(folder.resolve("right.png"), pair.right());
    CalibrationFiles.write(folder.resolve("stereo.yml"), CALIBRATION);
    ViewFiles.write(
        folder.resolve("views.json"),
        catalogue.stream()
            .map(
                block ->
                    new ViewFiles.Album(block.name(), block.shape(), BlocksCamera.views(block)))
            .toList());
  }

  /** Processes the pair. */
  public List<Sighting> recognise() {
    return recogniser.recognise(pair);
  }

  /** Holds some sightings against the truth, for every block that is there or was sighted. */
  public List<Finding> judge(List<Sighting> sightings) {
    List<Finding> findings = new ArrayList<>();
    List<Block> present = Placed.blocksOf(layout);
    DepthImage left = drawAll(CALIBRATION.left().halved());
    DepthImage right = drawAll(CALIBRATION.right().halved());
    for (Block block : catalogue) {
      Optional<Pose> seen =
          sightings.stream()
              .filter(sighting -> sighting.object().equals(block.name()))
              .map(Sighting::worldFromObject)
              .findFirst();
      if (present.contains(block)) {
        Body body = simulation.object(block.name());
        double share = Math.min(visibleShare(body, left), visibleShare(body, right));
        findings.add(
            new Finding(block.name(), Optional.of(body.pose()), share >= VISIBLE_SHARE, seen));
      } else if (seen.isPresent()) {
        findings.add(new Finding(block.name(), Optional.empty(), false, seen));
      }
    }
    return findings;
  }

  private static List<Placed> layout(List<Block> catalogue, RandomGenerator random) {
    int count = random.nextInt(FEWEST_BLOCKS, Math.min(MOST_BLOCKS, catalogue.size()) + 1);
    List<Block> blocks = Draws.some(catalogue, count, random);
    List<Placed> layout = new ArrayList<>();
    for (List<Placed> pile : Arrangement.of(Layouts.random(blocks, random)).piles()) {
      boolean lies = pile.size() == 1 && random.nextDouble() < SHARE_LYING;
      layout.addAll(lies ? List.of(lying(pile.get(0))) : pile);
    }
    return layout;
  }

  private static Placed lying(Placed upright) {
    Rotation turn = upright.worldFromBlock().orientation();
    Vec3 centre = upright.centre().withZ(upright.block().width() / 2);
    return new Placed(
        upright.block(), new Pose(centre, turn.times(Rotation.about(Vec3.UNIT_X, Math.PI / 2))));
  }

  /** Labels objects by their index, and the arm past them. */
  private DepthImage drawAll(Camera camera) {
    DepthImage image = new DepthImage(camera);
    List<Body> objects = simulation.objects();
    objects.forEach(body -> draw(body, image, objects.indexOf(body)));
    simulation.links().forEach(link -> draw(link, image, objects.size()));
    return image;
  }

  private double visibleShare(Body body, DepthImage all) {
    int label = simulation.objects().indexOf(body);
    DepthImage alone = new DepthImage(all.camera());
    draw(body, alone, label);
    return (double) count(all, label) / Math.max(1, count(alone, label));
  }

  private static long count(DepthImage image, int label) {
    return IntStream.range(0, image.camera().width() * image.camera().height())
        .filter(pixel -> image.label(pixel) == label)
        .count();
  }

  private static void draw(Body body, DepthImage image, int label) {
    RayTarget target = new RayTarget(body.solids());
    target.place(body.pose());
    target.draw(image, label);
  }

  /** Where a block truly is, if it is there at all, and where it was seen, if it was. */
  public record Finding(String block, Optional<Pose> truth, boolean visible, Optional<Pose> seen) {
    /** Half the narrowest block: a sighting further off is of something else [m]. */
    private static final double LARGEST_ERROR = 0.025;

    /** From the true position to the seen one [m]; infinite unless there are both. */
    public double error() {
      return truth.isPresent() && seen.isPresent()
          ? truth.get().position().distanceTo(seen.get().position())
          : Double.POSITIVE_INFINITY;
    }

    public boolean isIdentified() {
      return error() < LARGEST_ERROR;
    }

    public boolean isMistaken() {
      return seen.isPresent() && !isIdentified();
    }
  }
}

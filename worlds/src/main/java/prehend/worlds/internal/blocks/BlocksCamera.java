package prehend.worlds.internal.blocks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.io.InputException;
import prehend.core.sensor.Camera;
import prehend.core.sensor.Distortion;
import prehend.core.sensor.StereoCalibration;
import prehend.core.sensor.StereoCamera;
import prehend.perception.stereo.ObjectModel;
import prehend.perception.stereo.ObjectView;
import prehend.perception.stereo.ViewFiles;
import prehend.sim.Studio;
import prehend.worlds.internal.blocks.program.Block;

/** The stereo camera across the table, and the views that the blocks are learned from. */
final class BlocksCamera {
  /** High enough to see over a pile, and low enough to see the sides of its lower blocks. */
  private static final Vec3 HEAD = new Vec3(1.6, 0, 1.4);

  private static final Vec3 AIM = new Vec3(0.38, 0, 0.1);
  private static final double BASELINE = 0.24;
  private static final double VERTICAL_ANGLE = 0.5;

  /** The side of a view, which has room for a block and for SURF's window [pixels]. */
  private static final int VIEW_SIZE = 128;

  static final StereoCamera STEREO =
      new StereoCamera("stereo", StereoCalibration.of(eye(-BASELINE / 2), eye(BASELINE / 2)));

  /** Stands for the views that this class takes itself. */
  static final String SIMULATED = "simulated";

  private static final Map<Block, ObjectModel> LEARNED = new ConcurrentHashMap<>();

  private BlocksCamera() {}

  /** Each block is learned once, when a trial first needs it. */
  static List<ObjectModel> models(List<Block> blocks) {
    return blocks.stream()
        .map(block -> LEARNED.computeIfAbsent(block, BlocksCamera::learn))
        .toList();
  }

  /** The blocks as a file of views shows them, or else as simulated views do. */
  static List<ObjectModel> models(List<Block> blocks, String views) {
    if (views.equals(SIMULATED)) {
      return models(blocks);
    }
    Path file = Path.of(views);
    List<ObjectModel> listed = ViewFiles.learn(file);
    List<String> names = listed.stream().map(ObjectModel::name).toList();
    List<ObjectModel> models = new ArrayList<>();
    for (Block block : blocks) {
      if (!names.contains(block.name())) {
        throw new InputException(
            file,
            "there are no views of \"" + block.name() + "\"",
            "Add them, or set fewer objects");
      }
      models.add(listed.get(names.indexOf(block.name())));
    }
    return models;
  }

  /** A block from all round, as large as it appears on the table. */
  static List<ObjectView> views(Block block) {
    Studio studio = new Studio(block.name(), List.of(Solid.of(block.shape())));
    double angle = 2 * Math.atan(VIEW_SIZE / (2 * STEREO.calibration().left().fy()));
    return ObjectView.allRound().stream()
        .map(direction -> direction.times(HEAD.distanceTo(AIM)))
        .map(eye -> Camera.aimed(eye, Vec3.ZERO, VIEW_SIZE, VIEW_SIZE, angle))
        .map(camera -> new ObjectView(studio.photograph(camera), camera, Distortion.NONE))
        .toList();
  }

  private static ObjectModel learn(Block block) {
    return ObjectModel.learn(block.name(), block.shape(), views(block));
  }

  private static Camera eye(double y) {
    return Camera.aimed(HEAD.plus(new Vec3(0, y, 0)), AIM, 1024, 768, VERTICAL_ANGLE);
  }
}

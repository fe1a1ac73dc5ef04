package prehend.experiments.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import prehend.core.geometry.Pose;
import prehend.core.io.InputException;
import prehend.core.sensor.CalibrationFiles;
import prehend.core.sensor.StereoCalibration;
import prehend.core.sensor.StereoPair;
import prehend.perception.Sighting;
import prehend.perception.stereo.ImageFiles;
import prehend.perception.stereo.StereoRecogniser;
import prehend.perception.stereo.ViewFiles;

/** Stereo recognition on files. */
@Command(
    name = "see",
    description = "Find known objects in a stereo pair of pictures.",
    footer =
        "%nExample:%n  prehend survey --scenes 1 --out scene%n  prehend see scene/left.png"
            + " scene/right.png --calibration scene/stereo.yml --objects scene/views.json")
final class SeeCommand implements Subcommand {
  private static final int POSE_VALUES = 7;

  @Parameters(index = "0", paramLabel = "LEFT", description = "The left picture.")
  Path left = Path.of("");

  @Parameters(index = "1", paramLabel = "RIGHT", description = "The right picture.")
  Path right = Path.of("");

  @Option(
      names = "--calibration",
      paramLabel = "FILE",
      required = true,
      description = "From OpenCV or ROS; repeat it if there are two files.")
  List<Path> calibration = new ArrayList<>();

  @Option(
      names = "--objects",
      paramLabel = "FILE",
      required = true,
      description = "The objects' shapes and views.")
  Path objects = Path.of("");

  @Option(
      names = "--pose",
      paramLabel = "X,Y,Z,QW,QX,QY,QZ",
      split = ",",
      hideParamSyntax = true,
      description = "The left camera in the world (default: answer in that camera's frame).")
  List<Double> pose = new ArrayList<>();

  @Override
  public Answer run(Console console) {
    StereoPair pair = new StereoPair(ImageFiles.read(left), ImageFiles.read(right));
    StereoCalibration cameras =
        CalibrationFiles.read(calibration, pair.left().width(), pair.left().height())
            .at(worldFromLeft());
    List<Found> found =
        new StereoRecogniser(cameras, ViewFiles.learn(objects))
            .recognise(pair).stream().map(Found::of).toList();
    String text = found.stream().map(Found::line).collect(Collectors.joining("\n"));
    return Answer.done(
        found.isEmpty() ? "No known object is in sight." : text, Map.of("objects", found));
  }

  private Pose worldFromLeft() {
    if (pose.isEmpty()) {
      return Pose.IDENTITY;
    }
    double[] values = pose.stream().mapToDouble(Double::doubleValue).toArray();
    if (values.length != POSE_VALUES
        || !Arrays.stream(values).allMatch(Double::isFinite)
        || !Double.isFinite(Pose.of(values, 0).orientation().angle())) {
      throw new InputException(
          "--pose is no pose", "Give a position and a quaternion, as in 0,0,1,0,1,0,0");
    }
    return Pose.of(values, 0);
  }

  /** An object's position and orientation, w first, and the position's uncertainty. */
  record Found(String name, List<Double> position, List<Double> orientation, double uncertainty) {
    static Found of(Sighting sighting) {
      double[] values = new double[POSE_VALUES];
      sighting.worldFromObject().copyTo(values, 0);
      List<Double> all = Arrays.stream(values).boxed().toList();
      return new Found(
          sighting.object(), all.subList(0, 3), all.subList(3, 7), sighting.uncertainty());
    }

    String line() {
      return name + " at " + rounded(position) + " m, turned " + rounded(orientation);
    }

    private static String rounded(List<Double> values) {
      return values.stream()
          .map(value -> Console.format("%.3f", value))
          .collect(Collectors.joining(" "));
    }
  }
}

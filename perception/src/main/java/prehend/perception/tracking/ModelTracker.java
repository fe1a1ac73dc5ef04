package prehend.perception.tracking;

import java.util.List;
import java.util.Optional;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Transform;
import prehend.core.internal.optics.DepthImage;
import prehend.core.internal.optics.RayTarget;
import prehend.core.internal.optics.Window;
import prehend.core.model.RobotModel;
import prehend.core.robot.Observation;
import prehend.core.robot.Reading;
import prehend.core.sensor.Camera;
import prehend.core.sensor.DepthCamera;
import prehend.perception.internal.PoseCorrection;
import prehend.perception.internal.RobotMask;

/**
 * Follows an object by fitting its model to depth images. Pixels that show the robot are left out,
 * and whatever else is not on the model's surface gets no weight, so hands may hide much of it. A
 * motion that the shape does not show, such as a bottle's spin, stays as guessed.
 */
public final class ModelTracker {
  /** How wrong a guess may be, as standard deviations [m, rad]. */
  private static final double GUESS_SHIFT = 0.015;

  private static final double GUESS_TURN = 0.08;

  /** How far the object may move against the guess from one frame to the next [m, rad]. */
  private static final double FRAME_SHIFT = 0.0004;

  private static final double FRAME_TURN = 0.003;

  /** From step to step of a fit, how near to the surface a point must be to count [m]. */
  private static final double[] FOLLOWING = {0.008, 0.004, 0.004};

  private static final double[] SEARCHING = {
    0.03, 0.03, 0.02, 0.02, 0.012, 0.008, 0.006, 0.004, 0.004, 0.004
  };

  private static final int FEWEST_POINTS = 20;

  /** The most of its unhidden pixels through which the camera may see something behind the fit. */
  private static final double LARGEST_MISSING_SHARE = 0.3;

  private static final double LOST_SECONDS = 0.3;

  private final DepthCamera sensor;
  private final Camera camera;
  private final RayTarget model;
  private final RobotMask mask;
  private final DepthImage robot;
  private final DepthImage expected;
  private final Guesses guesses = new Guesses();
  private final PoseCorrection correction = new PoseCorrection(GUESS_SHIFT, GUESS_TURN);
  private final Transform modelFromCamera = new Transform();
  private final SurfacePoints points;
  private Pose lastCorrection = Pose.IDENTITY;
  private boolean following;
  private long lastCount;
  private double lastFit = Double.NEGATIVE_INFINITY;
  private String failure = "";

  /** Give only the solids that are surely there: leave out a cap, and what the cap covers. */
  public ModelTracker(DepthCamera sensor, List<Solid> model, RobotModel robot) {
    this.sensor = sensor;
    this.camera = sensor.camera();
    this.model = new RayTarget(model);
    this.points = new SurfacePoints(camera, this.model);
    this.mask = new RobotMask(robot);
    this.robot = new DepthImage(camera);
    this.expected = new DepthImage(camera);
  }

  /**
   * The object's pose in the world now. It is empty until a frame fits, and again once none has for
   * 0.3 s. Call it every cycle.
   *
   * @param guess within about 15 mm and 5°; it should move as the object does, as the pose of the
   *     hand that holds it does
   */
  public Optional<Pose> update(Observation observation, Pose guess) {
    guesses.add(observation, guess);
    Reading reading = observation.reading(sensor);
    if (reading.count() != lastCount) {
      lastCount = reading.count();
      Guesses.Guess then = guesses.at(reading.time());
      mask.draw(then.joints(), robot);
      following = following && fit(reading.values(), then.pose(), FOLLOWING);
      if (!following) {
        correction.reset(GUESS_SHIFT, GUESS_TURN);
        following = fit(reading.values(), then.pose(), SEARCHING);
      }
      lastFit = following ? observation.time() : lastFit;
    }
    return observation.time() - lastFit > LOST_SECONDS
        ? Optional.empty()
        : Optional.of(guess.times(lastCorrection));
  }

  /** Why {@link #update} gave no pose. */
  public String trouble() {
    String why = failure.isEmpty() ? "sends no images" : failure;
    return "the depth camera \"" + sensor.name() + "\" " + why;
  }

  private boolean fit(double[] depths, Pose guess, double[] reaches) {
    correction.drift(FRAME_SHIFT, FRAME_TURN);
    Pose start = guess.times(correction.pose());
    model.place(start);
    double distance = Math.max(start.position().distanceTo(camera.eye()), reaches[0]);
    int margin = (int) Math.ceil(reaches[0] * camera.fx() / distance);
    Window window = model.window(camera).grown(margin).within(Window.of(camera));
    for (double reach : reaches) {
      modelFromCamera.set(guess.times(correction.pose()).inverse().times(camera.worldFromCamera()));
      points.measure(depths, robot, modelFromCamera, window);
      points.pull(reach, correction);
      correction.refine();
    }
    failure = objection(depths, guess.times(correction.pose()));
    if (!failure.isEmpty()) {
      correction.reject();
      return false;
    }
    correction.accept();
    lastCorrection = correction.pose();
    return true;
  }

  /** What speaks against a pose, or nothing. Something may hide the object, but not be behind. */
  private String objection(double[] depths, Pose pose) {
    expected.clear();
    model.place(pose);
    if (model.draw(expected, 0).isEmpty()) {
      return "does not have the object in view";
    }
    int matching = 0;
    int missing = 0;
    for (int pixel = 0; pixel < depths.length; pixel++) {
      double depth = depths[pixel] * DepthCamera.UNIT;
      if (!Double.isFinite(depth)) {
        return "reads " + depth;
      } else if (expected.depth(pixel) < robot.depth(pixel)) {
        double beyond = depth == 0 ? Double.POSITIVE_INFINITY : depth - expected.depth(pixel);
        matching += Math.abs(beyond) < FOLLOWING[0] ? 1 : 0;
        missing += beyond >= FOLLOWING[0] ? 1 : 0;
      }
    }
    if (missing > LARGEST_MISSING_SHARE * (matching + missing)) {
      return "does not see the object where it should be";
    }
    return matching < FEWEST_POINTS ? "sees too little of the object, which is hidden" : "";
  }
}

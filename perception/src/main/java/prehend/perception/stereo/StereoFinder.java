package prehend.perception.stereo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import prehend.core.geometry.Solid;
import prehend.core.internal.optics.DepthImage;
import prehend.core.internal.optics.RayTarget;
import prehend.core.internal.optics.Window;
import prehend.core.model.RobotModel;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Reading;
import prehend.core.sensor.Camera;
import prehend.core.sensor.StereoCamera;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;
import prehend.perception.ObjectFinder;
import prehend.perception.Sighting;
import prehend.perception.internal.RobotMask;

/**
 * Finds objects with a stereo camera. The arm clears the view first if it hides much of an object,
 * or if the last look lost one. An object that is hidden is reported where it was last seen or put,
 * with a larger uncertainty.
 */
public final class StereoFinder implements ObjectFinder {
  /** The wait before a picture, in which the arm and the objects come to rest [s]. */
  private static final double SETTLING_SECONDS = 0.25;

  /** After a look that lost an object, looking again at once would show the same [s]. */
  private static final double PUZZLED_SECONDS = 1.5;

  private static final double SILENCE_SECONDS = 3;

  /** The arm is in the way if it covers more of an object than this in both pictures. */
  private static final double LARGEST_COVERED_SHARE = 0.5;

  private final StereoCamera camera;
  private final List<ObjectModel> objects;
  private final StereoRecogniser recogniser;
  private final RobotMask robot;
  private final ObjectHandler handler;
  private final Memory memory = new Memory();
  private final List<String> neverSeen = new ArrayList<>();
  private Optional<Sighting> lastReleased = Optional.empty();
  private List<Sighting> sightings = List.of();
  private boolean lostOne;

  /** The objects are those that are in the scene, whether they show or not. */
  public StereoFinder(
      StereoCamera camera, List<ObjectModel> objects, RobotModel robot, ObjectHandler handler) {
    this.camera = camera;
    this.objects = List.copyOf(objects);
    this.recogniser = new StereoRecogniser(camera.calibration(), objects);
    this.robot = new RobotMask(robot);
    this.handler = handler;
    objects.forEach(object -> neverSeen.add(object.name()));
  }

  @Override
  public List<Skill> look() {
    return List.of(new Look(), new Recognise());
  }

  @Override
  public List<Sighting> sightings() {
    return sightings;
  }

  @Override
  public List<String> neverSeen() {
    return List.copyOf(neverSeen);
  }

  /** Brings the memory and the robot's outline up to date, and returns what the hand holds. */
  private Optional<Sighting> feel(Observation observation) {
    if (!handler.released().equals(lastReleased)) {
      lastReleased = handler.released();
      lastReleased.ifPresent(memory::keep);
    }
    Optional<Sighting> held = handler.held(observation);
    held.ifPresent(memory::keep);
    robot.draw(observation.positions(), recogniser.robotInLeft);
    robot.draw(observation.positions(), recogniser.robotInRight);
    return held;
  }

  private boolean isArmInTheWay(Observation observation) {
    String held = feel(observation).map(Sighting::object).orElse("");
    for (ObjectModel object : objects) {
      Optional<Solid> solid = memory.poseOf(object.name()).map(at -> new Solid(object.shape(), at));
      if (solid.isPresent() && !object.name().equals(held)) {
        RayTarget target = new RayTarget(List.of(solid.get()));
        if (covers(recogniser.robotInLeft, target) && covers(recogniser.robotInRight, target)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean covers(DepthImage robot, RayTarget object) {
    Camera view = robot.camera();
    Window window = object.window(view);
    int outline = 0;
    int covered = 0;
    for (int row = window.top(); row < window.bottom(); row++) {
      for (int column = window.left(); column < window.right(); column++) {
        double depth = object.hit(view.eye(), view.ray(column, row));
        if (Double.isFinite(depth)) {
          outline++;
          covered += robot.depth(row * view.width() + column) < depth ? 1 : 0;
        }
      }
    }
    return covered > LARGEST_COVERED_SHARE * outline;
  }

  private void process(Observation observation) {
    Optional<Sighting> held = feel(observation);
    List<Sighting> believed = new ArrayList<>();
    for (Candidate candidate :
        recogniser.search(camera.unpack(observation.reading(camera).values()), memory::poseOf)) {
      String name = candidate.model.name();
      memory
          .update(candidate)
          .or(() -> held.filter(felt -> felt.object().equals(name)))
          .ifPresent(believed::add);
    }
    sightings = List.copyOf(believed);
    sightings.forEach(sighting -> neverSeen.remove(sighting.object()));
    lostOne = sightings.size() + neverSeen.size() < objects.size();
  }

  /** Clears the view if need be, waits, and triggers the camera. */
  private final class Look implements Skill {
    private Optional<Skill> clearing = Optional.empty();
    private double triggerAt;
    private boolean triggered;
    private long countAtTrigger;

    @Override
    public String name() {
      return "look";
    }

    @Override
    public void start(Observation observation) {
      boolean overlooked = !sightings.isEmpty() && !neverSeen.isEmpty();
      clearing =
          isArmInTheWay(observation) || lostOne || overlooked
              ? Optional.of(handler.clearView(memory.all()))
              : Optional.empty();
      clearing.ifPresent(skill -> skill.start(observation));
      triggerAt = observation.time() + (lostOne ? PUZZLED_SECONDS : SETTLING_SECONDS);
      triggered = false;
    }

    @Override
    public Outcome step(Observation observation, Command command) {
      if (clearing.isPresent() && clearing.get().step(observation, command).isRunning()) {
        triggerAt = Math.max(triggerAt, observation.time() + SETTLING_SECONDS);
        return Outcome.RUNNING;
      }
      clearing = Optional.empty();
      command.holdAll();
      Reading reading = observation.reading(camera);
      if (!triggered && observation.time() >= triggerAt) {
        command.trigger(camera);
        triggered = true;
        countAtTrigger = reading.count();
      } else if (triggered && reading.count() != countAtTrigger) {
        return Outcome.done("took a stereo pair");
      }
      return observation.time() < triggerAt + SILENCE_SECONDS
          ? Outcome.RUNNING
          : Outcome.failed("the camera \"" + camera.name() + "\" sends no pictures");
    }
  }

  /** Works as it starts, while the robot holds, since a control cycle is too short for it. */
  private final class Recognise implements Skill {
    @Override
    public String name() {
      return "recognise";
    }

    @Override
    public void start(Observation observation) {
      process(observation);
    }

    @Override
    public Outcome step(Observation observation, Command command) {
      command.holdAll();
      return Outcome.done("found " + sightings.size() + " objects");
    }
  }
}

package prehend.viewer.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import prehend.core.builtin.BuiltInRobots;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.internal.log.Scenery.Prop;
import prehend.core.sensor.PoseTracker;
import prehend.sim.Scene;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;

/** Small runs to film. */
final class Runs {
  private Runs() {}

  /** An arm that holds still, and a box of a mass [kg] on a table, which a tracker sees. */
  static Simulation boxOnATable(double mass) {
    return new Simulation(
        Scene.builder(BuiltInRobots.lwaSdh())
            .add(SceneObject.fixture("table", new Shape.Box(1, 1, 0.1), Pose.at(0.8, 0, -0.05)))
            .add(
                SceneObject.free(
                    "box", new Shape.Box(0.1, 0.1, 0.05), mass, Pose.at(0.6, 0, 0.025)))
            .sensor(new PoseTracker("tracker", List.of("box"), 30))
            .build(),
        1);
  }

  /** A film of one prop, which moves along x at 1 m/s. */
  static Film steady(int frames) {
    Film film = new Film(BuiltInRobots.lwaSdh(), List.of(new Prop("ball", false, 0, List.of())));
    IntStream.range(0, frames).forEach(i -> film.add(frame(i * Filmer.FRAME_PERIOD)));
    return film;
  }

  static Frame frame(double time) {
    return new Frame(
        time,
        List.of(Pose.at(time, 0, 0)),
        new double[0],
        List.of(),
        List.of(),
        List.of(),
        Map.of(),
        Frame.Watch.NONE);
  }
}

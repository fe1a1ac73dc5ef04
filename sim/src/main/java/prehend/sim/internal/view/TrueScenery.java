package prehend.sim.internal.view;

import java.util.List;
import java.util.stream.Stream;
import prehend.core.geometry.Pose;
import prehend.core.internal.log.Scenery;
import prehend.core.internal.log.Scenery.Prop;
import prehend.core.robot.Observation;
import prehend.core.robot.Robot;
import prehend.sim.Body;
import prehend.sim.Contact;
import prehend.sim.Simulation;

/** A simulation's true state, for viewers and logs. */
public final class TrueScenery implements Scenery {
  private final Simulation simulation;
  private final List<Body> bodies;

  private TrueScenery(Simulation simulation) {
    this.simulation = simulation;
    bodies = bodies(simulation);
  }

  /** In the order of the props: the links, then the objects. */
  public static List<Body> bodies(Simulation simulation) {
    return Stream.concat(simulation.links().stream(), simulation.objects().stream()).toList();
  }

  /** All that can be known about a robot's surroundings. */
  public static Scenery of(Robot robot) {
    return robot instanceof Simulation simulation
        ? new TrueScenery(simulation)
        : Scenery.of(robot.description().model());
  }

  @Override
  public List<Prop> props() {
    return bodies.stream()
        .map(
            body ->
                new Prop(body.name(), body.kind() == Body.Kind.LINK, body.colour(), body.solids()))
        .toList();
  }

  @Override
  public List<Pose> poses(Observation observation) {
    return bodies.stream().map(Body::pose).toList();
  }

  @Override
  public double[] contacts() {
    List<Contact> contacts = simulation.contacts();
    double[] values = new double[6 * contacts.size()];
    for (int i = 0; i < contacts.size(); i++) {
      contacts.get(i).point().copyTo(values, 6 * i);
      contacts.get(i).force().copyTo(values, 6 * i + 3);
    }
    return values;
  }
}

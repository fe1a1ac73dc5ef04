package prehend.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ode4j.ode.DWorld;
import prehend.core.robot.RobotFault;
import prehend.sim.internal.Mass;

/** The ode4j world and the stages of its step. */
final class Physics {
  final DWorld world = Solver.createWorld();
  final double step;
  final Collisions collisions;
  final Mechanism robot;
  final Solver solver;
  final List<Body> objects = new ArrayList<>();
  final List<Coupling> couplings = new ArrayList<>();
  private final List<Rigid> rigids = new ArrayList<>();
  private final List<Body> bodies = new ArrayList<>();
  private final Randomisation factors;
  private final Sleep sleep;
  private @Nullable List<Contact> contacts;
  private long steps;

  Physics(Scene scene) {
    step = scene.step();
    factors = scene.randomisation;
    collisions = new Collisions(step);
    robot = new Mechanism(scene, this);
    robot.addCollisions(collisions);
    scene.objects.forEach(this::addObject);
    solver = new Solver(this, rigids, factors.friction());
    sleep = new Sleep(objects, collisions.pairs, couplings);
  }

  long steps() {
    return steps;
  }

  double time() {
    return steps * step;
  }

  Rigid add(Rigid rigid) {
    rigids.add(rigid);
    return rigid;
  }

  Body add(Body body) {
    bodies.add(body);
    return body;
  }

  void step() {
    collisions.detect();
    bodies.forEach(Body::applyLoads);
    robot.drive();
    couplings.forEach(Coupling::drive);
    solver.solve();
    steps++;
    for (Rigid rigid : rigids) {
      if (!rigid.update(step)) {
        throw fault("the motion of \"" + rigid.name + "\" blew up");
      }
    }
    robot.update();
    couplings.forEach(Coupling::update);
    sleep.update();
    contacts = null;
  }

  List<Contact> contacts() {
    if (contacts == null) {
      List<Contact> loaded = new ArrayList<>();
      for (Collisions.Pair pair : collisions.pairs) {
        for (int i = 0; i < pair.points.size(); i++) {
          if (pair.points.get(i).isLoaded()) {
            loaded.add(pair.points.get(i).result());
          }
        }
      }
      contacts = List.copyOf(loaded);
    }
    return contacts;
  }

  RobotFault fault(String what) {
    return new RobotFault(String.format(Locale.ROOT, "simulation at %.3f s: %s", time(), what));
  }

  private void addObject(SceneObject object) {
    Mass volume = Mass.of(object.solids());
    Mass mass =
        object.isFixture()
            ? Mass.NONE
            : volume.times(factors.mass() * object.mass() / volume.total());
    Rigid rigid =
        object.isFixture()
            ? new Rigid(object.name(), object.pose())
            : Rigid.moving(object.name(), object.pose(), mass, world);
    Body.Traits traits =
        new Body.Traits(
            object.name(),
            object.isFixture() ? Body.Kind.FIXTURE : Body.Kind.OBJECT,
            object.solids(),
            mass,
            mass.total(),
            object.surface(),
            object.colour());
    objects.add(add(new Body(this, rigid, object.pose(), traits)));
    rigids.forEach(other -> collisions.watch(other, rigid));
    add(rigid);
  }
}

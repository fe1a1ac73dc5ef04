package prehend.sim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ode4j.ode.DJointGroup;
import org.ode4j.ode.DWorld;
import org.ode4j.ode.OdeHelper;
import org.ode4j.ode.internal.ErrorHandler;
import prehend.core.robot.RobotFault;
import prehend.sim.internal.Mass;

/** The ode4j world and the stages of its step. */
final class Physics {
  /** The share of a joint's drift that one step takes back. */
  private static final double ERROR_REDUCTION = 0.8;

  /** The give of joints and of friction [m/s per N]; it keeps redundant contacts solvable. */
  private static final double GIVE = 1e-6;

  static {
    OdeHelper.initODE2(0);
    ErrorHandler.dSetMessageHandler(
        (number, message, arguments) -> {
          throw new IllegalStateException(message);
        });
  }

  final DWorld world = OdeHelper.createWorld();
  final double step;
  final Collisions collisions;
  final Mechanism robot;
  final List<Body> objects = new ArrayList<>();
  final List<Coupling> couplings = new ArrayList<>();
  private final List<Rigid> rigids = new ArrayList<>();
  private final List<Body> bodies = new ArrayList<>();
  private final DJointGroup contactJoints = OdeHelper.createJointGroup();
  private final Randomisation factors;
  private final Sleep sleep;
  private @Nullable List<Contact> contacts;
  private long steps;

  Physics(Scene scene) {
    step = scene.step();
    factors = scene.randomisation;
    world.setERP(ERROR_REDUCTION);
    world.setCFM(GIVE);
    collisions = new Collisions(step);
    robot = new Mechanism(scene, this);
    robot.addCollisions(collisions);
    scene.objects.forEach(this::addObject);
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
    joinContacts();
    bodies.forEach(Body::applyLoads);
    robot.drive();
    couplings.forEach(Coupling::drive);
    solve();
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

  private void joinContacts() {
    contactJoints.empty();
    for (Collisions.Pair pair : collisions.pairs) {
      for (int i = 0; i < pair.points.size() && pair.second.isAwake(); i++) {
        pair.points.get(i).join(world, contactJoints, step, factors.friction());
      }
    }
  }

  private void solve() {
    try {
      world.step(step);
    } catch (RuntimeException e) {
      Rigid fastest = Collections.max(rigids, Comparator.comparingDouble(rigid -> rigid.topSpeed));
      RobotFault fault =
          fault("the solver failed near \"" + fastest.name + "\" (" + e.getMessage() + ")");
      fault.initCause(e);
      throw fault;
    }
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
            object.friction(),
            object.colour());
    objects.add(add(new Body(this, rigid, object.pose(), traits)));
    rigids.forEach(other -> collisions.watch(other, rigid));
    add(rigid);
  }
}

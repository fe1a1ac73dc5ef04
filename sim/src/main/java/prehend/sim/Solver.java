package prehend.sim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.ode4j.math.DQuaternion;
import org.ode4j.math.DVector3;
import org.ode4j.ode.DBody;
import org.ode4j.ode.DJoint;
import org.ode4j.ode.DJointGroup;
import org.ode4j.ode.DWorld;
import org.ode4j.ode.OdeHelper;
import org.ode4j.ode.internal.ErrorHandler;
import prehend.sim.internal.SparseStep;

/**
 * Solves a step: by the sparse shortcut if that succeeds, or else by ode4j's direct solver. Where
 * the pivoting of that one stalls it drops the remaining constraints and only prints a message, so
 * such a step is undone and solved again with the ties broken another way.
 */
final class Solver {
  private static final int MOST_ATTEMPTS = 6;

  /** The share of a joint's drift that one step takes back. */
  private static final double ERROR_REDUCTION = 0.8;

  /** The give of joints and of friction [m/s per N]; it keeps redundant contacts solvable. */
  private static final double GIVE = 1e-6;

  private static final ThreadLocal<List<String>> MESSAGES = ThreadLocal.withInitial(ArrayList::new);

  static {
    OdeHelper.initODE2(0);
    ErrorHandler.dSetMessageHandler((number, message, arguments) -> MESSAGES.get().add(message));
  }

  /** Lets a test compare the shortcut with ode4j's own step. */
  boolean denseOnly;

  long denseSteps;

  private final Physics physics;
  private final List<Rigid> rigids;
  private final double frictionFactor;
  private final SparseStep shortcut;
  private final List<Snapshot> snapshots = new ArrayList<>();
  private final DJointGroup contactJoints = OdeHelper.createJointGroup();

  /** Not the run's seed: the same commands must give the same motion whatever the sensors drew. */
  private final RandomGenerator dither = new SplittableRandom(0);

  Solver(Physics physics, List<Rigid> rigids, double frictionFactor) {
    this.physics = physics;
    this.rigids = rigids;
    this.frictionFactor = frictionFactor;
    for (Rigid rigid : rigids) {
      if (rigid.ode != null) {
        snapshots.add(new Snapshot(rigid.ode));
      }
    }
    shortcut =
        new SparseStep(
            physics.world,
            physics.step,
            snapshots.stream().map(snapshot -> snapshot.body).toList(),
            physics.robot.axes.stream().map(axis -> axis.joint).toList());
  }

  static DWorld createWorld() {
    DWorld world = OdeHelper.createWorld();
    world.setERP(ERROR_REDUCTION);
    world.setCFM(GIVE);
    return world;
  }

  void solve() {
    if (denseOnly || !tryShortcut()) {
      denseSteps++;
      solveDensely();
    }
  }

  private boolean tryShortcut() {
    for (Coupling coupling : physics.couplings) {
      if (coupling.child.isAwake()) {
        shortcut.include(coupling.joint);
      }
    }
    joinContacts(shortcut::include);
    return shortcut.tryStep();
  }

  private void solveDensely() {
    List<String> messages = MESSAGES.get();
    snapshots.forEach(Snapshot::take);
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      messages.clear();
      joinContacts(joint -> {});
      try {
        physics.world.step(physics.step);
      } catch (RuntimeException e) {
        messages.add(e.toString());
        break;
      }
      if (messages.isEmpty()) {
        return;
      }
      snapshots.forEach(Snapshot::restore);
    }
    Rigid fastest = Collections.max(rigids, Comparator.comparingDouble(rigid -> rigid.topSpeed));
    throw physics.fault(
        "the solver failed ("
            + messages.get(0)
            + "); the fastest body is \""
            + fastest.name
            + "\"");
  }

  private void joinContacts(Consumer<DJoint> joined) {
    contactJoints.empty();
    for (Collisions.Pair pair : physics.collisions.pairs) {
      boolean canRoll = pair.points.size() <= 2;
      for (int i = 0; i < pair.points.size() && pair.second.isAwake(); i++) {
        ContactPoint point = pair.points.get(i);
        joined.accept(
            point.join(
                physics.world, contactJoints, canRoll, physics.step, frictionFactor, dither));
      }
    }
  }

  /** A body's state and loads before a step. */
  private static final class Snapshot {
    private final DBody body;
    private final DVector3 position = new DVector3();
    private final DQuaternion orientation = new DQuaternion();
    private final DVector3 velocity = new DVector3();
    private final DVector3 spin = new DVector3();
    private final DVector3 force = new DVector3();
    private final DVector3 torque = new DVector3();

    Snapshot(DBody body) {
      this.body = body;
    }

    void take() {
      position.set(body.getPosition());
      orientation.set(body.getQuaternion());
      velocity.set(body.getLinearVel());
      spin.set(body.getAngularVel());
      force.set(body.getForce());
      torque.set(body.getTorque());
    }

    void restore() {
      body.setPosition(position);
      body.setQuaternion(orientation);
      body.setLinearVel(velocity);
      body.setAngularVel(spin);
      body.setForce(force);
      body.setTorque(torque);
    }
  }
}

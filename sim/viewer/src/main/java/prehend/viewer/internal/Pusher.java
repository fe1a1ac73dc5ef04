package prehend.viewer.internal;

import java.util.List;
import java.util.function.Consumer;
import prehend.core.geometry.Vec3;
import prehend.sim.Body;

/** Turns the person's tug into a force on a simulated body. With no tug it does nothing at all. */
final class Pusher {
  /** About what a person does with one hand [N]. */
  static final double MOST_FORCE = 60;

  /** An object of any mass follows the mouse at this frequency [rad/s], critically damped. */
  private static final double FREQUENCY = 16;

  /** An object is pulled no harder than by a spring this long [m], so it is never flung. */
  private static final double LONGEST_STRETCH = 0.15;

  /** Soft enough for a floating wrist at steps of 10 ms [N/m, N s/m]. */
  private static final double LINK_STIFFNESS = 300;

  private static final double LINK_DAMPING = 8;

  private final List<Body> bodies;
  private final Hand hand;
  private final Consumer<Body> onGrab;
  private int lastGrab;

  /** The bodies are in the order of the props. */
  Pusher(List<Body> bodies, Hand hand, Consumer<Body> onGrab) {
    this.bodies = bodies;
    this.hand = hand;
    this.onGrab = onGrab;
  }

  /** Call this in every physics step. */
  void push() {
    hand.tug().ifPresent(this::pull);
  }

  private void pull(Hand.Tug tug) {
    Body body = bodies.get(tug.prop());
    if (tug.serial() != lastGrab) {
      lastGrab = tug.serial();
      onGrab.accept(body);
    }
    Vec3 point = body.pose().transform(tug.inProp());
    Vec3 stretch = tug.target().minus(point);
    if (body.kind() == Body.Kind.LINK) {
      Vec3 force = stretch.times(LINK_STIFFNESS).minus(body.velocityAt(point).times(LINK_DAMPING));
      body.addForce(force.limitedTo(MOST_FORCE), point);
      return;
    }
    // Through its centre, an object slides as if held between fingers; at its rim it would spin.
    Vec3 acceleration =
        stretch
            .limitedTo(LONGEST_STRETCH)
            .times(FREQUENCY * FREQUENCY)
            .minus(body.velocity().times(2 * FREQUENCY));
    body.addForce(acceleration.times(body.mass()).limitedTo(MOST_FORCE), body.centreOfMass());
  }
}

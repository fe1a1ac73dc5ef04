package prehend.worlds.internal;

import java.util.List;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.sim.Body;
import prehend.sim.Contact;

/** What referees, teachers and meddlers ask of a simulated body, and do to it. */
public final class Bodies {
  private Bodies() {}

  public static boolean touchesRobot(Body body) {
    return body.contacts().stream().anyMatch(Bodies::isWithRobot);
  }

  /** Whether the robot touches a body, and nothing else does. */
  public static boolean touchesOnlyRobot(Body body) {
    List<Contact> contacts = body.contacts();
    return !contacts.isEmpty() && contacts.stream().allMatch(Bodies::isWithRobot);
  }

  /** How far a body reaches from its origin along a direction of the world [m]. */
  public static double reach(Body body, Vec3 direction) {
    return reach(body.solids(), body.pose().orientation(), direction);
  }

  /** The same for the solids of a body that has an orientation in the world. */
  public static double reach(List<Solid> solids, Rotation orientation, Vec3 direction) {
    Vec3 local = orientation.inverse().rotate(direction);
    return solids.stream().mapToDouble(solid -> solid.extent(local)).max().orElseThrow();
  }

  /** Holds a body up for the next physics step, as a person does who hands it over. */
  public static void bearWeight(Body body) {
    body.addForce(new Vec3(0, 0, body.mass() * Kinematics.GRAVITY), body.centreOfMass());
  }

  private static boolean isWithRobot(Contact contact) {
    return contact.first().kind() == Body.Kind.LINK;
  }
}

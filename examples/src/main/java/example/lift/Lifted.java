package example.lift;

import java.util.List;
import prehend.sim.Body;
import prehend.sim.Contact;
import prehend.worlds.ScenePredicate;

/** A predicate: the robot touches an object, and nothing else does. */
public final class Lifted implements ScenePredicate {
  @Override
  public String name() {
    return "lifted";
  }

  @Override
  public int arity() {
    return 1;
  }

  @Override
  public boolean holds(List<Body> objects) {
    List<Contact> contacts = objects.get(0).contacts();
    return !contacts.isEmpty()
        && contacts.stream().allMatch(contact -> contact.first().kind() == Body.Kind.LINK);
  }
}

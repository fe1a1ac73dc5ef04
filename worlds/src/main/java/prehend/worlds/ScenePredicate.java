package prehend.worlds;

import java.util.List;
import prehend.core.Extension;
import prehend.sim.Body;

/** A fact about a scene's true state, which the goal of a {@link GoalReferee} may name. */
public interface ScenePredicate extends Extension {
  /** The number of objects that it is about, from 1 to 3. */
  int arity();

  /** Whether it holds now. An object may come more than once. */
  boolean holds(List<Body> objects);
}

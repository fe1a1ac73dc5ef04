/** A new task, with a skill, a task variable, a predicate, a sensor and a driver of its own. */
@NullMarked
package example.lift;

import org.jspecify.annotations.NullMarked;

/** The one seam between programs and robots, whether simulated, real or replayed. */
@NullMarked
package prehend.core.robot;

import org.jspecify.annotations.NullMarked;

/** Contact geometry and mass properties. Not part of the supported API. */
@NullMarked
package prehend.sim.internal;

import org.jspecify.annotations.NullMarked;

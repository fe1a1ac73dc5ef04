/** Contact geometry, mass properties and the sparse solver. Not part of the supported API. */
@NullMarked
package prehend.sim.internal;

import org.jspecify.annotations.NullMarked;

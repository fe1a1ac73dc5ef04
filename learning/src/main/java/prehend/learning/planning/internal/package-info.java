/** The planners, written once for rules and for PPDDL problems alike. Not public API. */
@NullMarked
package prehend.learning.planning.internal;

import org.jspecify.annotations.NullMarked;

/** The MCAP container, version 0, as https://mcap.dev/spec defines it. */
@NullMarked
package prehend.core.internal.mcap;

import org.jspecify.annotations.NullMarked;

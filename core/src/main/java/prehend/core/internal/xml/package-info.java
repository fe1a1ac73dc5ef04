/** XML as a tree that remembers its lines, for the readers of URDF, SRDF and COLLADA. */
@NullMarked
package prehend.core.internal.xml;

import org.jspecify.annotations.NullMarked;

/** Convex hulls of points and of STL, OBJ and COLLADA files. */
@NullMarked
package prehend.core.mesh;

import org.jspecify.annotations.NullMarked;

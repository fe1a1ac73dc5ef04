/** Reads URDF files into robot models. {@link prehend.core.urdf.Urdf} is the way in. */
@NullMarked
package prehend.core.urdf;

import org.jspecify.annotations.NullMarked;

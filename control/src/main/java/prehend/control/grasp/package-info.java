/** Picking and placing with planned motions and a tactile grasp (Toussaint 2010, IV-B and IV-C). */
@NullMarked
package prehend.control.grasp;

import org.jspecify.annotations.NullMarked;

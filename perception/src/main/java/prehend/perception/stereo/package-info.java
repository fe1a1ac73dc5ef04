/**
 * Recognises known objects in stereo pictures and finds their poses (Toussaint et al. 2010, section
 * IV-D). It needs pictures and a calibration, and nothing else.
 */
@NullMarked
package prehend.perception.stereo;

import org.jspecify.annotations.NullMarked;

/** Universal Robots e-Series: the driver and the emulated controller. */
@NullMarked
package prehend.hardware.internal.ur;

import org.jspecify.annotations.NullMarked;

/** The ATI Net F/T sensor: the driver and the emulated box. */
@NullMarked
package prehend.hardware.internal.netft;

import org.jspecify.annotations.NullMarked;

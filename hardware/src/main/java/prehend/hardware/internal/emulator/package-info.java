/** Serves any robot over vendors' protocols, in real time and on loopback only. */
@NullMarked
package prehend.hardware.internal.emulator;

import org.jspecify.annotations.NullMarked;

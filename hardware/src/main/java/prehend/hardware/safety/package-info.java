/** The one layer of checks between a program and any robot. It replaces no emergency stop. */
@NullMarked
package prehend.hardware.safety;

import org.jspecify.annotations.NullMarked;

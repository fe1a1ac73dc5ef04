/**
 * Real robots. A robot file names devices, each device's driver speaks its vendor's protocol, and
 * together they are one {@code Robot}. No driver has moved a physical robot yet.
 */
@NullMarked
package prehend.hardware;

import org.jspecify.annotations.NullMarked;

/**
 * The Schunk LWA arm by CANopen through an slcan adapter, the SDH hand and its DSACON32m tactile
 * controller: three drivers, since their links fail separately, and their emulators.
 */
@NullMarked
package prehend.hardware.internal.schunk;

import org.jspecify.annotations.NullMarked;

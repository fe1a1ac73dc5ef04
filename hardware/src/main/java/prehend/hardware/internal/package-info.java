/** What the drivers and emulators share: addresses, streams and threads. Not part of the API. */
@NullMarked
package prehend.hardware.internal;

import org.jspecify.annotations.NullMarked;

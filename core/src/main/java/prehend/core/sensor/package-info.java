/** The kinds of sensor. Each says what its values mean and reads them from an observation. */
@NullMarked
package prehend.core.sensor;

import org.jspecify.annotations.NullMarked;

/** Features of sound. */
@NullMarked
package prehend.perception.audio;

import org.jspecify.annotations.NullMarked;

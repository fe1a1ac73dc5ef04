/** What the trackers and the stereo recogniser share. Not a part of the API. */
@NullMarked
package prehend.perception.internal;

import org.jspecify.annotations.NullMarked;

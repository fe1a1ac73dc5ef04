/**
 * The 3D viewer. A run, live or logged, becomes a {@code Film}; a {@code Playhead} picks its
 * moment; jMonkeyEngine draws the bodies, and Java 2D the overlays. The run's thread only adds to
 * the film, and all drawing happens on the thread of the {@code Screen}.
 */
@NullMarked
package prehend.viewer.internal;

import org.jspecify.annotations.NullMarked;

/** One run of a world's program on a robot. Every command that runs a program goes through here. */
@NullMarked
package prehend.experiments.internal.trial;

import org.jspecify.annotations.NullMarked;

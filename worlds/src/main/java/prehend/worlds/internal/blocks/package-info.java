/**
 * The blocks world of Toussaint, Plath, Lang and Jetchev (2010): its scenes, its referee, the
 * outside hand that disturbs it, and the free hand that gathers experience to learn rules from.
 */
@NullMarked
package prehend.worlds.internal.blocks;

import org.jspecify.annotations.NullMarked;

/** What several of Prehend's modules share, and users need not call. */
@NullMarked
package prehend.core.internal;

import org.jspecify.annotations.NullMarked;

/** What every reader and writer shares: errors for users, decoding, limits and atomic writes. */
@NullMarked
package prehend.core.io;

import org.jspecify.annotations.NullMarked;

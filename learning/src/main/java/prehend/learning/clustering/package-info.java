/** Groups items by the distances between them. */
@NullMarked
package prehend.learning.clustering;

import org.jspecify.annotations.NullMarked;

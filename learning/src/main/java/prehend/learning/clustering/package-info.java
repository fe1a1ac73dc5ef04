/** Groups items by the distances between them: by single linkage, or by spectral clustering. */
@NullMarked
package prehend.learning.clustering;

import org.jspecify.annotations.NullMarked;

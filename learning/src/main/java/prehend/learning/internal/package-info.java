/** What several methods share: checks of series, Gaussian arithmetic, and parts of model files. */
@NullMarked
package prehend.learning.internal;

import org.jspecify.annotations.NullMarked;

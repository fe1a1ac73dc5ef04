/**
 * Planning with learned rules: goals, and PRADA (Lang and Toussaint 2010) to reach them. See
 * docs/planning.md.
 */
@NullMarked
package prehend.learning.planning;

import org.jspecify.annotations.NullMarked;

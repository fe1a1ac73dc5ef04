/**
 * PPDDL (Younes and Littman 2004): reads and grounds a problem, runs episodes in it with PRADA, UCT
 * or SST, and writes NID rules as a PPDDL domain.
 */
@NullMarked
package prehend.learning.planning.ppddl;

import org.jspecify.annotations.NullMarked;

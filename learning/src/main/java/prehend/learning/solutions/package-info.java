/**
 * Conditional tasks from demonstration (Eiband, Saveriano and Lee 2019). {@link
 * prehend.learning.solutions.SolutionLearner} groups demonstrations into solutions, each a mean and
 * a covariance over time, and a {@link prehend.learning.solutions.SolutionMonitor} says when a run
 * leaves its solution. It works on any channels. See docs/solutions.md.
 */
@NullMarked
package prehend.learning.solutions;

import org.jspecify.annotations.NullMarked;

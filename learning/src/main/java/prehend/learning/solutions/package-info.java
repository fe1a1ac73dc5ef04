/**
 * Conditional tasks from demonstration (Eiband, Saveriano and Lee 2019). {@link
 * prehend.learning.solutions.SolutionLearner} groups demonstrations of any channels into solutions,
 * each a mean and a covariance over time. Their {@link prehend.learning.solutions.SolutionPool}
 * gives a monitor that says when a run leaves its solution, and a program that then switches to
 * another on an {@link prehend.learning.solutions.Effector}. See docs/solutions.md.
 */
@NullMarked
package prehend.learning.solutions;

import org.jspecify.annotations.NullMarked;

package prehend.learning.planning.internal;

import java.util.List;

/**
 * A plan as numbered actions, with PRADA's value for it.
 *
 * @param arrives whether it reaches the goal if its actions turn out well
 */
public record Proposal(List<Integer> actions, double value, boolean arrives) {}
